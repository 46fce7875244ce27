// Rewrites every 0/1/all relation as permutations and two-fans, the only two kinds that the engine takes.
//
// - "u = a, whatever v is" becomes the two-fans "u = a or v = 0" and "u = a or v = 1".
// - A partial matching becomes two permutations that extend it and agree nowhere else.
//
// The second needs two unmatched labels. Where a matching leaves only one, the domain gets two *spare* labels, and
// every vertex a loop that exchanges them, so that no kept vertex can take one.
import { type Poll, SolverError } from "@halfcut/graph-core";
import { ConstraintBuilder, type Constraints, OTHER_LABEL, type RulePair, SAME_LABEL } from "../engine/constraints.js";
import { NO_LABEL } from "../engine/decisions.js";
import { Relaxation } from "../engine/relaxation.js";
import type { Instance } from "./instance.js";
import type { Relation } from "./relations.js";

export interface Compiled {
  readonly constraints: Constraints;
  /** As the search wants it: see `Strategy`. */
  readonly labelsToTry: number;
  /** Per arc: the place of its tail in the instance's `ends`, or -1 on the loops that forbid spare labels. */
  tailsOfArcs(): Int32Array;
}

export function compile({ domain, variables, relations, ends }: Instance): Compiled {
  const needsSpares = relations.some((r) => r.shape === "matching" && r.partners[0].size === domain.size - 1);
  const labels = Array.from({ length: domain.size + (needsSpares ? 2 : 0) }, (_, label) => label);
  const builder = new ConstraintBuilder(relations.length);
  const sharedRules = new Map<Relation, RulePair[]>();
  const ruleCounts = new Uint8Array(relations.length);
  for (const [i, relation] of relations.entries()) {
    const rules = sharedRules.get(relation) ?? rulesFor(relation, labels, builder);
    if (relation.shape === "permutation") sharedRules.set(relation, rules);
    ruleCounts[i] = rules.length;
    for (const pair of rules) builder.add(ends[2 * i], ends[2 * i + 1], pair);
  }
  if (needsSpares) {
    const swap = builder.permutation([...labels.slice(0, -2), domain.size + 1, domain.size]);
    for (let v = 0; v < variables.names.length; v++) builder.add(v, v, swap);
  }

  const constraints = builder.build(variables.names.length);
  return {
    constraints,
    labelsToTry: labelsToTry(relations, domain.size),
    tailsOfArcs(): Int32Array {
      // The arcs of each vertex are in the order in which they were added.
      const tails = new Int32Array(constraints.heads.length).fill(-1);
      const next = constraints.offsets.slice();
      for (const [i, count] of ruleCounts.entries()) {
        for (let arc = 0; arc < 2 * count; arc++) tails[next[ends[2 * i + (arc & 1)]]++] = 2 * i + (arc & 1);
      }
      return tails;
    },
  };
}

/** With the partial assignment applied. The undeletable variables alone must not conflict. */
export function relaxationOf({ assigned, undeletable }: Instance, { constraints }: Compiled, poll?: Poll): Relaxation {
  const relaxation = new Relaxation(constraints, { undeletable, poll });
  for (let v = 0; v < assigned.length; v++) {
    if (assigned[v] !== NO_LABEL && !relaxation.assign(v, assigned[v]))
      throw new SolverError("undeletable variables conflict");
  }
  return relaxation;
}

function rulesFor(relation: Relation, labels: readonly number[], builder: ConstraintBuilder): RulePair[] {
  switch (relation.shape) {
    case "full":
      return [];
    case "equal":
      return [SAME_LABEL];
    case "differ":
      return [OTHER_LABEL];
    case "permutation":
      return [builder.permutation(labels.map((label) => relation.image[label] ?? label))];
    case "twoFan":
      return [builder.twoFan(relation.first, relation.second)];
    case "pinned":
      return [0, 1].map((other) =>
        relation.end === 0 ? builder.twoFan(relation.label, other) : builder.twoFan(other, relation.label),
      );
    case "matching": {
      const [forward, backward] = relation.partners;
      const unmatched = labels.filter((label) => !backward.has(label));
      return [0, 1].map((shift) => {
        let next = shift;
        return builder.permutation(labels.map((label) => forward.get(label) ?? unmatched[next++ % unmatched.length]));
      });
    }
  }
}

function labelsToTry(relations: readonly Relation[], size: number): number {
  const binding = relations.filter(({ shape }) => shape !== "full" && shape !== "equal");
  if (binding.length === 0) return 0;
  return binding.every(({ shape }) => shape === "differ") ? 1 : size;
}
