// The maximum packing and a minimum cover, in the caller's own variables, values and constraints.
import { InputError, type Label } from "@halfcut/graph-core";
import { ANY, forcedLabel } from "../engine/constraints.js";
import { DELETED, NO_LABEL } from "../engine/decisions.js";
import type { PackedWalk } from "../engine/walks.js";
import { type Compiled, compile, relaxationOf } from "./compile.js";
import type { CspInput, Value } from "./input.js";
import { type Instance, instanceOf } from "./instance.js";
import { labelKept, undeletableConflict } from "./labelling.js";
import { hasPartner } from "./relations.js";

/** One step of a {@link ConflictingWalk}. */
export interface Step<L extends Label = Label, V extends Value = Value> {
  /** The index, in `constraints`, of the constraint that the step follows. */
  readonly constraint: number;
  /** The variable that it reaches. */
  readonly variable: L;
  /** The only value that the constraint leaves to that variable, or `null` if it leaves none. */
  readonly value: V | null;
}

/**
 * A chain of implications from an assigned variable. Its last step contradicts the partial assignment, or leaves no
 * value at all. Every solution deletes one of its variables.
 */
export interface ConflictingWalk<L extends Label = Label, V extends Value = Value> {
  /** Its share of the packing. */
  readonly weight: 0.5 | 1;
  /** The assigned variable where it starts. */
  readonly start: L;
  /** Its steps. */
  readonly steps: Step<L, V>[];
}

/** A proof of a lower bound, as plain data. {@link checkCertificate} confirms it. */
export interface Certificate<L extends Label = Label, V extends Value = Value> {
  /** Conflicting walks that put a weight of at most 1 on each deletable variable, counting repeated visits. */
  readonly packing: ConflictingWalk<L, V>[];
  /**
   * Weights on deletable variables, with the same total. They add up to at least 1 along every conflicting walk between
   * assigned variables, so no packing of such walks is heavier.
   */
  readonly cover: [variable: L, weight: 0.5 | 1][];
}

/**
 * A maximum half-integral packing and a minimum cover. Walks start at assigned variables, so without a partial
 * assignment both are empty. Throws an `InputError` if the input is malformed, or has no solution of any size.
 */
export function packingAndCover<L extends Label, V extends Value>(input: CspInput<L, V>): Certificate<L, V> {
  const instance = instanceOf(input);
  const compiled = compile(instance);
  const base = labelKept(instance, compiled, instance.undeletable);
  if (typeof base === "number") throw new InputError(`there is no solution: ${undeletableConflict(instance, base)}`);
  const relaxation = relaxationOf(instance, compiled);
  relaxation.maximise();
  const halves = relaxation.coverHalves().map((own, v) => (relaxation.values[v] === DELETED ? 2 : own));

  const reasons = new Reasons(instance, compiled);
  const walks = [
    ...Array.from(relaxation.deleted(), (v) => reasons.contradictionAt(v)),
    ...relaxation.walks().map((walk) => reasons.extend(walk)),
  ];
  const tails = compiled.tailsOfArcs();
  return {
    packing: walks.map((walk) => translate(walk, instance, compiled, tails)),
    cover: instance.variables.names.flatMap((name, v) => (halves[v] ? [[name, halves[v] === 2 ? 1 : 0.5]] : [])),
  };
}

/**
 * The engine fixes undeletable vertices at once, and its walks start where their labels first reach a deletable one.
 * This traces those labels back to the partial assignment.
 */
class Reasons {
  /** Per vertex: the arc that first brought it a label, or -1. */
  private readonly firstArcs: Int32Array;
  /** Per vertex: an arc that brought it another label. */
  private readonly secondArcs: Int32Array;

  constructor(
    { assigned, undeletable }: Instance,
    private readonly compiled: Compiled,
  ) {
    const { offsets, heads, rules, tables } = compiled.constraints;
    const labels = assigned.slice();
    this.firstArcs = new Int32Array(labels.length).fill(-1);
    this.secondArcs = new Int32Array(labels.length);
    const queue = [...labels.keys()].filter((v) => undeletable[v] && labels[v] !== NO_LABEL);
    for (const u of queue) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = heads[arc];
        const forced = forcedLabel(tables, rules[arc], labels[u]);
        if (forced === ANY || forced === labels[v]) continue;
        if (labels[v] !== NO_LABEL) {
          this.secondArcs[v] = arc;
          continue;
        }
        labels[v] = forced;
        this.firstArcs[v] = arc;
        if (undeletable[v]) queue.push(v);
      }
    }
  }

  /** The walk through a vertex that was deleted because two labels were demanded of it. */
  contradictionAt(v: number): PackedWalk {
    return this.extend({ start: v, arcs: [this.compiled.constraints.reverse[this.secondArcs[v]]], halves: 2 });
  }

  /**
   * Conflicts are symmetric, so the wrong label at the end of a walk propagates backwards along the right one's way.
   */
  extend({ start, arcs, halves }: PackedWalk): PackedWalk {
    const { heads, reverse } = this.compiled.constraints;
    const before = this.wayBack(start);
    return {
      start: before.length > 0 ? heads[before[before.length - 1]] : start,
      arcs: before
        .map((arc) => reverse[arc])
        .reverse()
        .concat(arcs, this.wayBack(heads[arcs[arcs.length - 1]])),
      halves,
    };
  }

  private wayBack(from: number): number[] {
    const { heads, reverse } = this.compiled.constraints;
    const arcs: number[] = [];
    for (let v = from; this.firstArcs[v] >= 0; v = heads[reverse[this.firstArcs[v]]])
      arcs.push(reverse[this.firstArcs[v]]);
    return arcs;
  }
}

/** Up to a value without a partner, the engine's constraints force what the caller's do. The walk ends there. */
function translate<L extends Label, V extends Value>(
  { start, arcs, halves }: PackedWalk,
  { variables, domain, relations, assigned }: Instance<L, V>,
  { constraints: { heads, rules, tables } }: Compiled,
  tails: Int32Array,
): ConflictingWalk<L, V> {
  const steps: Step<L, V>[] = [];
  let label = assigned[start];
  for (const arc of arcs) {
    if (tails[arc] < 0) continue;
    const constraint = tails[arc] >> 1;
    const goesOn = hasPartner(relations[constraint], tails[arc] & 1, label);
    label = forcedLabel(tables, rules[arc], label);
    steps.push({ constraint, variable: variables.names[heads[arc]], value: goesOn ? domain.values[label] : null });
    if (!goesOn) break;
  }
  return { weight: halves === 2 ? 1 : 0.5, start: variables.names[start], steps };
}
