// Values for the kept variables, without any branching.

import type { Label } from "@halfcut/graph-core";
import { Openings } from "../branching/openings.js";
import { ANY, forcedLabel } from "../engine/constraints.js";
import { DELETED, NO_LABEL, OPEN } from "../engine/decisions.js";
import { Relaxation } from "../engine/relaxation.js";
import type { Compiled } from "./compile.js";
import { shown } from "./fields.js";
import type { Value } from "./input.js";
import type { Instance } from "./instance.js";

/**
 * Labels the vertices of the mask `kept`, and gives the others DELETED. If that is impossible, it returns a vertex at
 * which the attempt failed. A choice whose consequences do not conflict never has to be taken back, as in 2-SAT.
 */
export function labelKept({ assigned }: Instance, compiled: Compiled, kept: Uint8Array): Int32Array | number {
  const relaxation = new Relaxation(compiled.constraints, { undeletable: kept });
  for (let v = 0; v < kept.length; v++) if (!kept[v]) relaxation.remove(v);
  for (let v = 0; v < kept.length; v++)
    if (kept[v] && assigned[v] !== NO_LABEL && !relaxation.fix(v, assigned[v])) return v;
  const openings = new Openings(relaxation, Math.max(1, compiled.labelsToTry), () => {});
  while (relaxation.openCount > 0) {
    const [[v, label]] = openings.list();
    if (!relaxation.fix(v, label)) return v;
  }
  return relaxation.values;
}

/** Why there is no solution, if {@link labelKept} fails at `v` when only the undeletable vertices are kept. */
export function undeletableConflict({ variables }: Instance, v: number): string {
  return `the constraints around ${shown(variables.names[v])} conflict on undeletable variables alone`;
}

/** A labelling in the caller's variables and values. */
export function assignmentOf<V extends Value>(
  { variables, domain }: Instance<Label, V>,
  values: Int32Array,
): Record<string, V> {
  const entries = variables.names.map((name, v) => [name, domain.values[values[v]]] as const);
  return Object.fromEntries(entries.filter((_, v) => values[v] !== DELETED));
}

/** Extends a labelling, in breadth-first order, by every deleted vertex that still fits. Often far from optimal. */
export function keepGreedily(instance: Instance, compiled: Compiled, labelling: Int32Array): Int32Array {
  const { offsets, heads } = compiled.constraints;
  const values = labelling.map((value) => (value === DELETED ? OPEN : value));
  const queued = new Uint8Array(values.length);
  const queue: number[] = [];
  const enqueue = (v: number): void => {
    if (!queued[v]) queue.push(v);
    queued[v] = 1;
  };
  for (let v = 0; v < values.length; v++) if (values[v] !== OPEN || instance.assigned[v] !== NO_LABEL) enqueue(v);
  for (let next = 0, root = 0; next < values.length; next++) {
    while (next === queue.length) enqueue(root++);
    const v = queue[next];
    if (values[v] === OPEN) values[v] = fittingLabel(instance, compiled, values, v);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) enqueue(heads[arc]);
  }
  return values;
}

/** The label that its assignment or its kept neighbours force on `v`, else 0; DELETED if that does not fit. */
function fittingLabel({ assigned }: Instance, { constraints }: Compiled, values: Int32Array, v: number): number {
  const { offsets, heads, reverse, rules, tables } = constraints;
  let label = assigned[v];
  for (let arc = offsets[v]; arc < offsets[v + 1] && label === NO_LABEL; arc++) {
    const forced = values[heads[arc]] < 0 ? ANY : forcedLabel(tables, rules[reverse[arc]], values[heads[arc]]);
    if (forced !== ANY) label = forced;
  }
  if (label === NO_LABEL) label = 0;
  for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
    const other = heads[arc] === v ? label : values[heads[arc]];
    const forced = forcedLabel(tables, rules[arc], label);
    if (other >= 0 && forced !== ANY && forced !== other) return DELETED;
  }
  return label;
}
