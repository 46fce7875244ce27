// How to go on when no source is left but some vertices are still open: make a source, in every way that may be needed.
import { ANY, fanLabel, forcedLabel } from "../engine/constraints.js";
import { NO_LABEL, OPEN } from "../engine/decisions.js";
import { IntStack } from "../engine/int-stack.js";
import type { Relaxation } from "../engine/relaxation.js";

/** A vertex, and the label that it is to take unless it is deleted. */
export type Opening = readonly [vertex: number, label: number];

/** How many places in the order by original degree are compared by their present degree. */
const CANDIDATES = 64;
const FIRST_TRIAL_ARCS = 64;

export class Openings {
  /** No vertex before this place in `order` is open. The search saves and restores it. */
  cursor = 0;
  private readonly order: Int32Array;
  private readonly trialLabels: Int32Array;
  private readonly trialQueue = new IntStack();

  constructor(
    private readonly relaxation: Relaxation,
    private readonly labelsToTry: number,
    private readonly poll: () => void,
  ) {
    this.order = byPromise(relaxation);
    this.trialLabels = new Int32Array(labelsToTry > 1 ? this.order.length : 0).fill(NO_LABEL);
  }

  /** Some optimal solution agrees with one of these. A single one is no branching at all. */
  list(): Opening[] {
    const v = this.busiestVertex();
    if (this.labelsToTry === 1) return [[v, 0]];
    const halves = this.halvesOfTwoFan(v);
    const harmless = this.findHarmless(halves ?? this.everyLabel(v));
    return harmless ? [harmless] : (halves ?? [...this.everyLabel(v)]);
  }

  private *everyLabel(v: number): Generator<Opening> {
    for (let label = 0; label < this.labelsToTry; label++) yield [v, label];
  }

  private busiestVertex(): number {
    const { order } = this;
    const { values, undeletable } = this.relaxation;
    const { offsets, heads } = this.relaxation.constraints;
    while (values[order[this.cursor]] !== OPEN) this.cursor++;
    let best = order[this.cursor];
    if (undeletable[best]) return best;
    let bestDegree = -1;
    for (let i = this.cursor, end = Math.min(order.length, i + CANDIDATES); i < end; i++) {
      const v = order[i];
      if (offsets[v + 1] - offsets[v] <= bestDegree) break;
      if (values[v] !== OPEN) continue;
      let degree = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (values[heads[arc]] === OPEN) degree++;
      if (degree <= bestDegree) continue;
      best = v;
      bestDegree = degree;
    }
    return best;
  }

  private halvesOfTwoFan(v: number): Opening[] | undefined {
    const { offsets, heads, reverse, rules, tables } = this.relaxation.constraints;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const label = fanLabel(tables, rules[arc]);
      if (label === ANY || this.relaxation.values[heads[arc]] !== OPEN) continue;
      return [
        [v, label],
        [heads[arc], fanLabel(tables, rules[reverse[arc]])],
      ];
    }
    return undefined;
  }

  /**
   * An opening whose consequences do not conflict. They then constrain nothing else, so it costs nothing. The trials
   * take turns with growing budgets, as a long failure before each short success would take quadratic time.
   */
  private findHarmless(openings: Iterable<Opening>): Opening | undefined {
    let undecided = openings;
    for (let budget = FIRST_TRIAL_ARCS; ; budget *= 4) {
      const unfinished: Opening[] = [];
      for (const opening of undecided) {
        if (budget > FIRST_TRIAL_ARCS) this.poll();
        const outcome = this.trial(opening, budget);
        while (this.trialQueue.length > 0) this.trialLabels[this.trialQueue.pop()] = NO_LABEL;
        if (outcome === "harmless") return opening;
        if (outcome === "unfinished") unfinished.push(opening);
      }
      if (unfinished.length === 0) return undefined;
      undecided = unfinished;
    }
  }

  private trial([start, label]: Opening, budget: number): "harmless" | "conflicting" | "unfinished" {
    const { trialLabels: labels, trialQueue: queue } = this;
    const { values } = this.relaxation;
    const { offsets, heads, rules, tables } = this.relaxation.constraints;
    labels[start] = label;
    queue.push(start);
    for (let next = 0, left = budget; next < queue.length; next++) {
      const u = queue.items[next];
      left -= offsets[u + 1] - offsets[u];
      if (left < 0) return "unfinished";
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        const forced = forcedLabel(tables, rules[arc], labels[u]);
        if (values[v] !== OPEN || forced === ANY || forced === labels[v]) continue;
        if (labels[v] !== NO_LABEL) return "conflicting";
        labels[v] = forced;
        queue.push(v);
      }
    }
    return "harmless";
  }
}

/** Undeletable vertices first, as they need no branch that deletes them; then by falling degree. A counting sort. */
function byPromise({ constraints: { vertexCount, offsets }, undeletable }: Relaxation): Int32Array {
  let most = 0;
  for (let v = 0; v < vertexCount; v++) most = Math.max(most, offsets[v + 1] - offsets[v]);
  const rankOf = (v: number): number => (undeletable[v] ? 0 : most + 1) + most - (offsets[v + 1] - offsets[v]);
  const starts = new Int32Array(2 * most + 3);
  for (let v = 0; v < vertexCount; v++) starts[rankOf(v) + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const order = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) order[starts[rankOf(v)]++] = v;
  return order;
}
