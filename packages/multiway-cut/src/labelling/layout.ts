// The relaxation's arrays, in one WebAssembly memory that threads can share.
import { wasmModule } from "../relaxation.wasm.js";
import type { Groups } from "./groups.js";

/** The functions of assembly/relaxation. */
export interface Loops {
  bind(): void;
  moveBeliefs(fromGroup: number, toGroup: number, pace: number, stretch: number): void;
  moveShares(fromVertex: number, toVertex: number, pace: number, stretch: number): void;
  mostReward(vertexCount: number, groupCount: number, unit: number): number;
}

/**
 * Vertices are the members of the groups, by those numbers. A seat is one vertex's place in one group, and seats are
 * numbered by vertex. A row has `rowLength` entries, one per label.
 */
export interface Layout {
  readonly memory: WebAssembly.Memory;
  readonly rowLength: number;
  /** Per vertex: its first seat, followed by the number of seats. */
  readonly vertexStarts: Int32Array;
  /** Per seat: its group. */
  readonly groupOfSeat: Int32Array;
  /** A row per vertex: 1 for each label that it may take, else 0. */
  readonly rewards: Float32Array;
  /** A row per seat. */
  readonly shares: Float32Array;
  /** A row per group. */
  readonly beliefs: Float32Array;
}

const PAGE_BYTES = 65_536;
const TABLE_WORDS = 16;

/** Labels are padded to whole vectors of four. */
function rowLengthFor(labelCount: number): number {
  return 4 * Math.ceil(labelCount / 4);
}

/** The number of shares, to which both memory and the time of an iteration are proportional. */
export function shareCount(groups: Groups): number {
  return groups.members.length * rowLengthFor(groups.labelCount);
}

/** Allocates the arrays, and fills in those that say which vertex is in which group. The others are zero. */
export function layOut(groups: Groups): Layout {
  const rowLength = rowLengthFor(groups.labelCount);
  const vertexCount = groups.vertices.length;
  const groupCount = groups.starts.length - 1;
  const seatCount = groups.members.length;
  // In the order in which `bind` reads their addresses.
  const lengths = {
    vertexStarts: vertexCount + 1,
    groupRows: seatCount,
    groupStarts: groupCount + 1,
    shareRows: seatCount,
    rewards: vertexCount * rowLength,
    shares: seatCount * rowLength,
    beliefs: groupCount * rowLength,
    forecasts: groupCount * rowLength,
    vertexLevels: vertexCount * rowLength,
    groupLevels: groupCount,
  };
  type Name = keyof typeof lengths;
  const addresses = { ...lengths };
  let end = 4 * TABLE_WORDS;
  for (const name of Object.keys(lengths) as Name[]) {
    addresses[name] = end;
    end += 64 * Math.ceil(lengths[name] / 16);
  }
  const pages = Math.ceil(end / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  const ints = (name: Name): Int32Array => new Int32Array(memory.buffer, addresses[name], lengths[name]);
  const floats = (name: Name): Float32Array => new Float32Array(memory.buffer, addresses[name], lengths[name]);
  new Int32Array(memory.buffer).set([4 * rowLength, ...Object.values(addresses)]);

  const [vertexStarts, groupRows, shareRows] = [ints("vertexStarts"), ints("groupRows"), ints("shareRows")];
  const groupOfSeat = new Int32Array(seatCount);
  ints("groupStarts").set(groups.starts);
  for (let member = 0; member < seatCount; member++) vertexStarts[groups.members[member] + 1]++;
  for (let v = 0; v < vertexCount; v++) vertexStarts[v + 1] += vertexStarts[v];
  const nextSeat = vertexStarts.slice();
  for (let group = 0; group < groupCount; group++) {
    for (let member = groups.starts[group]; member < groups.starts[group + 1]; member++) {
      const seat = nextSeat[groups.members[member]]++;
      groupOfSeat[seat] = group;
      groupRows[seat] = 4 * rowLength * group;
      shareRows[member] = addresses.shares + 4 * rowLength * seat;
    }
  }
  const [rewards, shares, beliefs] = [floats("rewards"), floats("shares"), floats("beliefs")];
  return { memory, rowLength, vertexStarts, groupOfSeat, rewards, shares, beliefs };
}

/** This thread's loops over a memory from {@link layOut}. */
export function loopsOn(memory: WebAssembly.Memory): Loops {
  const loops = new WebAssembly.Instance(wasmModule(), { env: { memory } }).exports as unknown as Loops;
  loops.bind();
  return loops;
}
