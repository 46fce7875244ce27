// Iterations of the relaxation, divided among threads. Within half an iteration the slices are independent, so the
// numbers come out the same whoever works on which.
import type { Job, Member } from "@halfcut/graph-core";
import { type Loops, loopsOn } from "./layout.js";

export interface Sweeps {
  readonly memory: WebAssembly.Memory;
  readonly vertexCount: number;
  readonly groupCount: number;
  readonly iterations: number;
  readonly pace: number;
  /** The number of slices into which half an iteration is cut. */
  readonly slices: number;
  /** Two counters: slices claimed, and slices finished. */
  readonly counters: Int32Array;
}

const CLAIMED = 0;
const FINISHED = 1;
/** Over-relaxation: it converges for any value below 2, and nearly that many times faster. */
const STRETCH = 1.8;

const loopsByMemory = new WeakMap<WebAssembly.Memory, Loops>();

export const sweepJob: Job<Sweeps> = {
  name: "sweep",
  work(sweeps: Sweeps, { poll }: Member): void {
    const { memory, slices, counters, iterations, pace } = sweeps;
    const loops = loopsByMemory.get(memory) ?? loopsOn(memory);
    loopsByMemory.set(memory, loops);
    for (let ticket = Atomics.add(counters, CLAIMED, 1); ticket < 2 * iterations * slices; ) {
      const half = Math.floor(ticket / slices);
      const slice = ticket % slices;
      do poll();
      while (Atomics.load(counters, FINISHED) < half * slices);
      const count = half % 2 === 0 ? sweeps.groupCount : sweeps.vertexCount;
      const from = Math.floor((slice * count) / slices);
      const to = Math.floor(((slice + 1) * count) / slices);
      // The last iteration lands on the simplices, where the bound and the beliefs are read.
      const stretch = half >= 2 * iterations - 2 ? 1 : STRETCH;
      if (half % 2 === 0) loops.moveBeliefs(from, to, pace, stretch);
      else loops.moveShares(from, to, pace, stretch);
      Atomics.add(counters, FINISHED, 1);
      ticket = Atomics.add(counters, CLAIMED, 1);
    }
  },
};
