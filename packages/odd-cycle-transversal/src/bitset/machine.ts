// The typed face of assembly/bitset-search.
import { wasmModule } from "../bitset-search.wasm.js";

/** The most vertices of a graph in the machine. */
export const CAPACITY = 1024;

// The kinds of root.
export const LITERAL_ROOT = 0;
export const FIRST_SIDE = 1;

// What a slice ends with.
export const PAUSED = 0;
export const FOUND = 1;

/** The exports of the module, where each is explained. */
export interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly STATE: WebAssembly.Global;
  readonly nodes: WebAssembly.Global;
  configure(vertexCount: number): void;
  stateEnd(): number;
  clear(): void;
  addNeighbour(v: number, neighbour: number): void;
  addPartner(v: number, partner: number): void;
  setOpposite(literal: number, other: number): void;
  discount(v: number): void;
  start(kind: number, target: number, need: number): void;
  advance(budget: number): number;
  probe(): number;
  steps(): number;
  tickets(): number;
  ownTickets(): number;
  isChosen(v: number): number;
}

/** A search that takes turns with others on the machine. */
export interface Tenant {
  readonly vertexCount: number;
  /** Its state, while another has the machine. */
  saved?: Uint8Array;
  claimTicket(): number;
  random(): number;
}

// Fixed addresses make the fastest code, and an instance costs more than a small search, so a thread has just one.
let machine: Exports | undefined;
let tenant: Tenant | undefined;

/** The machine, with the state of `next` as it left it. It is `next`'s until someone else enters. */
export function enter(next: Tenant): Exports {
  machine ??= instantiate();
  if (tenant === next) return machine;
  const start: number = machine.STATE.value;
  if (tenant) tenant.saved = new Uint8Array(machine.memory.buffer).slice(start, machine.stateEnd());
  tenant = next;
  machine.configure(next.vertexCount);
  if (next.saved) new Uint8Array(machine.memory.buffer).set(next.saved, start);
  else machine.clear();
  return machine;
}

/** Says that the state of `done` need not be kept. */
export function leave(done: Tenant): void {
  if (tenant === done) tenant = undefined;
}

function instantiate(): Exports {
  const index = { claimTicket: () => tenant?.claimTicket(), random: () => tenant?.random() };
  return new WebAssembly.Instance(wasmModule(), { index }).exports as unknown as Exports;
}
