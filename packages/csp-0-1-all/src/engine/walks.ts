// Reads the paths and wheels of a packing out as explicit walks.
import type { Packing } from "./packing.js";

/** A conflicting walk: the label of its first source propagates along it, and contradicts its last source. */
export interface PackedWalk {
  /** The source where it starts. */
  readonly start: number;
  /** Its arcs, in order. */
  readonly arcs: number[];
  /** Its weight, doubled. */
  readonly halves: 1 | 2;
}

export function walksOf(packing: Packing, sources: Int32Array): PackedWalk[] {
  const { links } = packing;
  const walks: PackedWalk[] = [];
  for (const start of sources) {
    const fed = links.fedSide(start);
    if (fed < 0) continue;
    const outward = doubleArcs(packing, fed ^ 1);
    const end = packing.farEnd(fed ^ 1);
    // Each walk is met from both of its ends, and kept once.
    if (links.isFed(end)) {
      if (fed < end) walks.push({ start, arcs: outward, halves: 2 });
      continue;
    }
    for (const slot of [2 * end, 2 * end + 1]) {
      const { arcs, arrival } = segment(packing, slot);
      if (slot > arrival) continue;
      walks.push({ start, arcs: outward.concat(arcs, doubleArcs(packing, (arrival >> 1) ^ 1)), halves: 1 });
    }
  }
  return walks;
}

function doubleArcs({ links }: Packing, from: number): number[] {
  const arcs: number[] = [];
  for (let side = from; links.isDouble(side); side = links.across(side) ^ 1) arcs.push(links.arcs[2 * side]);
  return arcs;
}

/** The rim from the slot `start` to the slot in which it arrives at the next joint. */
function segment(packing: Packing, start: number): { arcs: number[]; arrival: number } {
  const arcs: number[] = [];
  for (let slot = start; ; ) {
    const arrival = packing.links.mates[slot];
    arcs.push(packing.links.arcs[slot]);
    if (packing.isJoint(arrival)) return { arcs, arrival };
    slot = packing.onwardSlot(arrival);
  }
}
