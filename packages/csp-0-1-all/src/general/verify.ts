// Judges a set of deleted variables that comes without values for the others.
import { type Label, maskOf, SolverError } from "@halfcut/graph-core";
import { whyViolated } from "./check.js";
import { compile } from "./compile.js";
import { hint, shown } from "./fields.js";
import type { CspInput, Value } from "./input.js";
import { instanceOf } from "./instance.js";
import { assignmentOf, labelKept } from "./labelling.js";

/** The verdict on a set of deleted variables. */
export type CspVerdict<V extends Value = Value> =
  | {
      /** The set is a solution. */
      readonly valid: true;
      /** The witness: a value for each kept variable. */
      readonly assignment: Record<string, V>;
    }
  | {
      /** The set is not a solution. */
      readonly valid: false;
      /** What is wrong. */
      readonly reason: string;
    };

/** Whether the variables other than `deleted` can satisfy their constraints. That needs no branching. */
export function checkCspSolution<L extends Label, V extends Value>(
  input: CspInput<L, V>,
  deleted: readonly Label[],
): CspVerdict<V> {
  const instance = instanceOf(input);
  const { variables, undeletable } = instance;
  const numbers: number[] = [];
  for (const name of deleted) {
    const v = variables.numberOf(name);
    if (v === undefined)
      return { valid: false, reason: `${shown(name)} is not a variable${hint(variables.names, name)}` };
    if (undeletable[v]) return { valid: false, reason: `${shown(name)} is undeletable` };
    numbers.push(v);
  }
  const kept = maskOf(undeletable.length, numbers).map((isDeleted) => 1 - isDeleted);
  const values = labelKept(instance, compile(instance), kept);
  if (typeof values === "number") {
    return { valid: false, reason: `the constraints around ${shown(variables.names[values])} still conflict` };
  }
  const assignment = assignmentOf(instance, values);
  const fault = whyViolated(input, deleted, assignment);
  if (fault) throw new SolverError(`the values that were found are invalid: ${fault}`);
  return { valid: true, assignment };
}
