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
  /** The size of the team. */
  readonly members: number;
  /** Per slice of the work: the number of half iterations for which it has been claimed. */
  readonly claims: Int32Array;
  /** One counter: the slices finished, in all half iterations together. */
  readonly finished: Int32Array;
}

/** Over-relaxation: it converges for any value below 2, and nearly that many times faster. */
const STRETCH = 1.8;

const loopsByMemory = new WeakMap<WebAssembly.Memory, Loops>();

export const sweepJob: Job<Sweeps> = {
  name: "sweep",
  work(sweeps: Sweeps, { index, poll }: Member): void {
    const { memory, claims, finished, iterations, members } = sweeps;
    const loops = loopsByMemory.get(memory) ?? loopsOn(memory);
    loopsByMemory.set(memory, loops);
    const slices = claims.length;
    if (index >= slices) return;
    // Each member begins with the same slices every time, which are then still in its core's cache.
    const home = Math.floor((index * slices) / Math.min(members, slices));
    for (let half = 0; half < 2 * iterations; half = Math.floor(Atomics.load(finished, 0) / slices)) {
      poll();
      for (let i = 0; i < slices; i++) {
        const slice = (home + i) % slices;
        if (Atomics.load(claims, slice) !== half || Atomics.compareExchange(claims, slice, half, half + 1) !== half)
          continue;
        moveSlice(loops, sweeps, half, slice);
        Atomics.add(finished, 0, 1);
        poll();
      }
    }
  },
};

function moveSlice(loops: Loops, sweeps: Sweeps, half: number, slice: number): void {
  const { groupCount, vertexCount, iterations, pace, claims } = sweeps;
  const count = half % 2 === 0 ? groupCount : vertexCount;
  const from = Math.floor((slice * count) / claims.length);
  const to = Math.floor(((slice + 1) * count) / claims.length);
  // The last iteration lands on the simplices, where the bound and the beliefs are read.
  const stretch = half >= 2 * iterations - 2 ? 1 : STRETCH;
  if (half % 2 === 0) loops.moveBeliefs(from, to, pace, stretch);
  else loops.moveShares(from, to, pace, stretch);
}
