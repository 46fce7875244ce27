import { InputError } from "./errors.js";
import type { Label } from "./problem.js";

/** A label as messages show it: a string in quotes with its control characters escaped, a number bare. */
export function quoteLabel(label: Label): string {
  return typeof label === "string" ? JSON.stringify(label) : String(label);
}

/**
 * The vertex of each `wanted` label, in order. An unknown one is an {@link InputError} that calls it a `role` (such as
 * "terminal") and suggests the nearest label.
 */
export function findVertices(labels: readonly Label[], wanted: Iterable<Label>, role: string): Int32Array {
  const list = [...wanted];
  const found = new Map<Label, number>(list.map((label) => [label, -1]));
  for (let v = 0; v < labels.length && found.size > 0; v++) if (found.has(labels[v])) found.set(labels[v], v);
  return Int32Array.from(list, (label) => {
    const vertex = found.get(label) ?? -1;
    if (vertex >= 0) return vertex;
    const nearest = nearestLabel(labels, label);
    const hint = nearest === undefined ? "" : `; did you mean ${quoteLabel(nearest)}?`;
    throw new InputError(`${role} ${quoteLabel(label)} is not a vertex of the graph${hint}`);
  });
}

/** Comparing with every label of a huge graph would hold up the message for longer than the hint is worth. */
const COMPARED_CHARACTERS = 20_000_000;

/** The label that is fewest typing mistakes away from `label`, ignoring case, if one is close at all. */
export function nearestLabel<L extends Label>(labels: readonly L[], label: Label): L | undefined {
  const text = String(label).toLowerCase();
  let nearest: L | undefined;
  let least = Math.max(1, Math.ceil(text.length / 2)) + 1;
  let work = 0;
  for (const candidate of labels) {
    const other = String(candidate).toLowerCase();
    if (Math.abs(other.length - text.length) >= least) continue;
    work += other.length * text.length;
    if (work > COMPARED_CHARACTERS) break;
    const distance = editDistance(text, other);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of two adjacent characters cost one each. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}
