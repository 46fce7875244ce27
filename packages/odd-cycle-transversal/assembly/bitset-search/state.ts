// All that outlives a call. It is one range of memory, so that the caller can put a search aside by copying it.
import { Bits, CAPACITY, setBytes, sizeSetsFor } from "./bits";
import { Ints } from "./ints";

/** The scalars of a search. */
@unmanaged
export class Search {
  /** The number of vertices to keep. */
  target: i32;
  /** The frame in use, or -1 once the search is over. */
  depth: i32;
  /** The number of tickets that this thread has passed, whether it held them or not. */
  tickets: i32;
  /** The number of those that it held. */
  ownTickets: i32;
  /** The ticket that it claimed last, or -1. */
  heldTicket: i32;
}

const FRAME_SCALARS = 32;

/** A node of the search tree, followed in memory by its four sets. */
@unmanaged
export class Frame {
  /** The product of the numbers of children, from the root down to this node. */
  breadth: f64;
  kind: i32;
  /** How many more vertices must be chosen. */
  need: i32;
  /** 1 if the first side is complete, and the child that looks for the second is still to come. */
  completes: i32;
  /** 1 if every thread visits this node. */
  isShared: i32;

  /** The vertices that the next child may choose from. */
  @inline get candidates(): Bits {
    return changetype<Bits>(changetype<usize>(this) + FRAME_SCALARS);
  }

  /** The vertices still to branch on. Each becomes a candidate after its turn. */
  @inline get branches(): Bits {
    return this.candidates.after(1);
  }

  /** Movable vertices that are not candidates, and have no chosen neighbour yet. */
  @inline get excluded(): Bits {
    return this.candidates.after(2);
  }

  @inline get chosen(): Bits {
    return this.candidates.after(3);
  }

  @inline get child(): Frame {
    return changetype<Frame>(this.candidates.after(4));
  }

  @inline get childCount(): i32 {
    return this.branches.size() + this.completes;
  }

  @inline assign(other: Frame): void {
    memory.copy(changetype<usize>(this), changetype<usize>(other), FRAME_SCALARS + 4 * setBytes);
  }
}

/** Where the range begins, clear of the static data. */
export const STATE: usize = 1 << 16;
const SETS = STATE + 64;
const MAX_SET_BYTES = CAPACITY >> 3;
const OPPOSITES = SETS + 3 * MAX_SET_BYTES;
const ROWS = OPPOSITES + 4 * CAPACITY;

export const search = changetype<Search>(STATE);
export const vertices = changetype<Bits>(SETS);
/** In the larger-side search: the vertices that count towards the size of the first side. */
export const counted = changetype<Bits>(SETS + MAX_SET_BYTES);
/** In the larger-side search: the vertices without partners, which can always change sides. */
export const movable = changetype<Bits>(SETS + 2 * MAX_SET_BYTES);
/** In the literal search: the other literal of the same vertex. */
export const opposite = changetype<Ints>(OPPOSITES);

export let vertexCount = 0;

/** The vertices that cannot be in an independent set with `v`. */
export function neighbours(v: i32): Bits {
  return changetype<Bits>(ROWS + v * setBytes);
}

/** In the larger-side search: the vertices that cannot be on the side opposite to `v`. */
export function partners(v: i32): Bits {
  return neighbours(vertexCount + v);
}

export function frameAt(depth: i32): Frame {
  return changetype<Frame>(changetype<usize>(partners(vertexCount)) + depth * (FRAME_SCALARS + 4 * setBytes));
}

/** Lays the memory out for a graph of `count` vertices, and leaves its contents alone. */
export function configure(count: i32): void {
  vertexCount = count;
  sizeSetsFor(count);
  const missingPages = i32(changetype<usize>(frameAt(count + 4)) >> 16) + 1 - memory.size();
  if (missingPages > 0) memory.grow(missingPages);
}

/** Where the range ends. */
export function stateEnd(): usize {
  return changetype<usize>(frameAt(search.depth + 1));
}

/** Starts a graph without edges. */
export function clear(): void {
  memory.fill(STATE, 0, changetype<usize>(frameAt(0)) - STATE);
  for (let v = 0; v < vertexCount; v++) vertices.add(v);
  movable.assign(vertices);
  counted.assign(vertices);
}

export function addNeighbour(v: i32, neighbour: i32): void {
  neighbours(v).add(neighbour);
}

export function addPartner(v: i32, partner: i32): void {
  partners(v).add(partner);
  movable.remove(v);
}

export function setOpposite(literal: i32, other: i32): void {
  opposite[literal] = other;
}

export function discount(v: i32): void {
  counted.remove(v);
}
