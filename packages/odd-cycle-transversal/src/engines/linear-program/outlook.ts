// Guesses whether a search tree will end, and so how many turns it deserves. At first there is only the gap to go
// by. Later, the gap shrinks by about the same amount whenever the work doubles, so the last few doublings tell how many
// more it needs.
import { URGENCY } from "@halfcut/graph-core/internal";

/** In microseconds. Until then, an engine that expects a short proof keeps its lead. */
const FIRST_GUESS = 50_000;
/** The forecast rests on this many doublings, once the tree has had this many microseconds. */
const DOUBLINGS = 2;
const FIRST_FORECAST = 100_000;
/**
 * A proof is near, or else within reach, if the gap is at most so many `vertices` of mean weight, or if the proof
 * should take less than so many `microseconds`, or `times` the work so far. A gap of `lastVertices` counts whatever its
 * trend, since a bound may rest on a whole number for long.
 */
const PROSPECTS = [
  { vertices: 9, lastVertices: 2, microseconds: 2e7, times: 10, share: 6 * URGENCY },
  { vertices: 20, lastVertices: 4, microseconds: 1e9, times: 1000, share: 8 },
];
const HOPELESS_SHARE = 0.7;

/** How a search tree is getting on. */
export class Outlook {
  /** The share of turns that it deserves, relative to the usual one. */
  share = 1;
  /** The gap after 1, 2, 4, … times some amount of work. */
  private readonly gaps: number[] = [];
  private start?: number;
  private nextWork = 0;

  /** `meanWeight` is that of a deleted vertex. */
  constructor(private readonly meanWeight: number) {}

  get hasBranched(): boolean {
    return this.start !== undefined;
  }

  /** Goes by the gap alone, which is left when so many microseconds have been `spent`. */
  guess(spent: number, gap: number): void {
    if (spent < FIRST_GUESS) return;
    this.share = PROSPECTS.find(({ vertices }) => gap <= vertices * this.meanWeight)?.share ?? 1;
  }

  /** The same below the root, where it soon goes by the trend. A gap below 1 is closed. */
  note(spent: number, gap: number): void {
    this.start ??= spent;
    const work = spent - this.start;
    if (this.nextWork < 2 * FIRST_FORECAST) this.guess(spent, gap);
    if (work <= this.nextWork) return;
    this.nextWork = 2 * work;
    this.gaps.push(gap);
    if (this.gaps.length <= DOUBLINGS + 1 || work < FIRST_FORECAST) return;
    const gainPerDoubling = (this.gaps[this.gaps.length - 1 - DOUBLINGS] - gap) / DOUBLINGS;
    const forecast = gainPerDoubling > 0 ? work * 2 ** ((gap - 1) / gainPerDoubling) : Infinity;
    const prospect = PROSPECTS.find(
      ({ lastVertices, microseconds, times }) =>
        gap <= lastVertices * this.meanWeight || forecast < microseconds + times * work,
    );
    this.share = prospect?.share ?? HOPELESS_SHARE;
  }
}
