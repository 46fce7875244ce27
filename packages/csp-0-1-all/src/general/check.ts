// Checks assignments and certificates against the input as the caller wrote it. This file imports only types: it shares
// no code with the algorithm, so that reading it is enough to trust a result.
import type { Label } from "@halfcut/graph-core";
import type { Certificate, ConflictingWalk } from "./certificate.js";
import type { Constraint, CspInput, Value } from "./input.js";

/** The verdict on a {@link Certificate}. */
export type CertificateVerdict =
  | {
      /** The packing and the cover are both feasible, and weigh the same. */
      readonly valid: true;
      /** Their weight. Rounded up, it is the bound LB1. */
      readonly weight: number;
      /** No solution is smaller. Each group of walks that hang together by deletable variables is rounded up: LB2. */
      readonly lowerBound: number;
    }
  | {
      /** The certificate proves nothing. */
      readonly valid: false;
      /** What is wrong. */
      readonly reason: string;
    };

/** Confirms a certificate for a well-formed `input`, without trusting any code of the algorithm. */
export function checkCertificate(input: CspInput, { packing, cover }: Certificate): CertificateVerdict {
  const problem = new Meaning(input);
  const weight = packing.reduce((sum, walk) => sum + walk.weight, 0);
  const reason = whyNoPacking(problem, packing) ?? whyNoCover(problem, cover, weight);
  return reason ? { valid: false, reason } : { valid: true, weight, lowerBound: roundedByGroup(problem, packing) };
}

/** Why `assignment` does not show that deleting `deleted` solves `input`, or `undefined`. */
export function whyViolated(
  input: CspInput,
  deleted: readonly Label[],
  assignment: Record<string, Value>,
): string | undefined {
  const problem = new Meaning(input);
  const gone = new Set(deleted.map(String));
  for (const name of problem.undeletable) if (gone.has(name)) return `${quoted(name)} is undeletable`;
  for (const [name, value] of problem.assigned) {
    if (!gone.has(name) && assignment[name] !== value) return `${quoted(name)} does not keep its value`;
  }
  const index = input.constraints.findIndex((constraint) => {
    const [u, v] = constraint.variables;
    return !problem.allows(constraint, assignment[u], assignment[v]) && !gone.has(String(u)) && !gone.has(String(v));
  });
  return index < 0 ? undefined : `constraints[${index}] is violated`;
}

/** What the input says, by the definitions of its constraints. Variables are known by their text. */
class Meaning {
  readonly constraints: readonly Constraint[];
  readonly assigned: Map<string, Value>;
  readonly undeletable: Set<string>;
  private readonly domain: readonly Value[];
  private readonly places: Map<Value, number>;

  constructor({ domain, constraints, assignment, undeletable }: CspInput) {
    this.constraints = constraints;
    this.assigned = new Map(Object.entries(assignment ?? {}));
    this.undeletable = new Set(undeletable?.map(String));
    this.domain = typeof domain === "number" ? Array.from({ length: domain }, (_, i) => i) : domain;
    this.places = new Map(this.domain.map((value, place) => [value, place]));
  }

  allows(constraint: Constraint, a: Value, b: Value): boolean {
    const place = this.places.get(a);
    if (place === undefined || !this.places.has(b)) return false;
    switch (constraint.type) {
      case "equal":
        return a === b;
      case "notEqual":
        return a !== b;
      case "permutation":
        return constraint.image[place] === b;
      case "twoFan":
        return a === constraint.values[0] || b === constraint.values[1];
      case "pairs":
        return constraint.allowed.some((pair) => pair[0] === a && pair[1] === b);
    }
  }

  /** The values that `value` at one `end` (0 or 1) of a constraint leaves to the other end. */
  partners(constraint: Constraint, end: number, value: Value): Value[] {
    if (constraint.type === "equal") return [value];
    if (constraint.type === "pairs") {
      return [...new Set(constraint.allowed.filter((pair) => pair[end] === value).map((pair) => pair[1 - end]))];
    }
    return this.domain.filter((other) =>
      end === 0 ? this.allows(constraint, value, other) : this.allows(constraint, other, value),
    );
  }
}

function whyNoPacking(problem: Meaning, packing: readonly ConflictingWalk[]): string | undefined {
  const loads = new Map<string, number>();
  for (const [index, walk] of packing.entries()) {
    const fault = whyNotConflicting(problem, walk);
    if (fault) return `packing[${index}] ${fault}`;
    for (const name of deletableOn(problem, walk)) {
      const load = (loads.get(name) ?? 0) + walk.weight;
      if (load > 1) return `the packing puts more than 1 on ${quoted(name)}`;
      loads.set(name, load);
    }
  }
  return undefined;
}

function whyNotConflicting(problem: Meaning, { weight, start, steps }: ConflictingWalk): string | undefined {
  if (weight !== 0.5 && weight !== 1) return "has a weight other than 0.5 or 1";
  let here = String(start);
  let held = problem.assigned.get(here);
  if (held === undefined) return "does not start at an assigned variable";
  for (const [index, step] of steps.entries()) {
    const constraint = Number.isInteger(step.constraint) ? problem.constraints[step.constraint] : undefined;
    if (!constraint) return `has a step ${index} along a constraint that does not exist`;
    const there = String(step.variable);
    const known: Value = held;
    const follows: boolean = [0, 1].some((end) => {
      if (String(constraint.variables[end]) !== here || String(constraint.variables[1 - end]) !== there) return false;
      const partners = problem.partners(constraint, end, known);
      return step.value === null ? partners.length === 0 : partners.length === 1 && partners[0] === step.value;
    });
    if (!follows) return `has a step ${index} that its constraint does not force`;
    if (step.value === null)
      return index === steps.length - 1 ? undefined : "goes on after a step that leaves no value";
    here = there;
    held = step.value;
  }
  return (problem.assigned.get(here) ?? held) === held ? "does not end in a conflict" : undefined;
}

/** Follows every implication from the assigned variables, for as long as the weight passed is below 1. */
function whyNoCover(problem: Meaning, cover: Certificate["cover"], total: number): string | undefined {
  const weights = new Map(cover.map(([variable, weight]) => [String(variable), weight]));
  for (const [name, weight] of weights) {
    if (weight !== 0.5 && weight !== 1) return `the cover gives ${quoted(name)} a weight other than 0.5 or 1`;
    if (problem.undeletable.has(name)) return `the cover has the undeletable ${quoted(name)}`;
  }
  if (cover.reduce((sum, [, weight]) => sum + weight, 0) !== total) return "the cover and the packing differ in weight";

  const incident = incidence(problem.constraints);
  const visited = new Set<string>();
  const queue = [...problem.assigned].map(([name, value]) => ({ name, value, passed: 0 }));
  for (const { name, value, passed } of queue) {
    const weight = passed + (weights.get(name) ?? 0);
    const state = JSON.stringify([name, value, weight]);
    if (weight >= 1 || visited.has(state)) continue;
    visited.add(state);
    if ((problem.assigned.get(name) ?? value) !== value)
      return `the cover misses a conflicting walk to ${quoted(name)}`;
    for (const [constraint, end] of incident.get(name) ?? []) {
      const partners = problem.partners(constraint, end, value);
      if (partners.length === 1)
        queue.push({ name: String(constraint.variables[1 - end]), value: partners[0], passed: weight });
    }
  }
  return undefined;
}

function incidence(constraints: readonly Constraint[]): Map<string, [constraint: Constraint, end: number][]> {
  const incident = new Map<string, [Constraint, number][]>();
  for (const constraint of constraints) {
    for (const [end, name] of constraint.variables.map(String).entries()) {
      if (!incident.has(name)) incident.set(name, []);
      incident.get(name)?.push([constraint, end]);
    }
  }
  return incident;
}

/** Groups that share no deletable variable need different deletions, and each needs a whole number of them. */
function roundedByGroup(problem: Meaning, packing: readonly ConflictingWalk[]): number {
  const walksOn = new Map<string, ConflictingWalk[]>();
  for (const walk of packing) {
    for (const name of deletableOn(problem, walk)) walksOn.set(name, [...(walksOn.get(name) ?? []), walk]);
  }
  const ungrouped = new Set(packing);
  let bound = 0;
  for (const first of ungrouped) {
    const group = new Set([first]);
    let weight = 0;
    for (const walk of group) {
      ungrouped.delete(walk);
      weight += walk.weight;
      for (const name of deletableOn(problem, walk)) for (const other of walksOn.get(name) ?? []) group.add(other);
    }
    bound += Math.ceil(weight);
  }
  return bound;
}

function deletableOn({ undeletable }: Meaning, { start, steps }: ConflictingWalk): string[] {
  return [start, ...steps.map((step) => step.variable)].map(String).filter((name) => !undeletable.has(name));
}

function quoted(name: string): string {
  return JSON.stringify(name);
}
