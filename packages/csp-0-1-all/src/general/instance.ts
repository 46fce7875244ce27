// Checks the input of the general problem, and numbers its variables and values.
import { InputError, type Label } from "@halfcut/graph-core";
import { NO_LABEL } from "../engine/decisions.js";
import { Domain } from "./domain.js";
import { hint, listAt, objectAt, pairAt, refuseOtherFields, shown, wrong } from "./fields.js";
import type { CspInput, Value } from "./input.js";
import { type Relation, RelationReader } from "./relations.js";

export interface Instance<L extends Label = Label, V extends Value = Value> {
  readonly domain: Domain<V>;
  readonly variables: Variables<L>;
  /** Per constraint: its relation. */
  readonly relations: readonly Relation[];
  /** Per constraint: its first and its second variable. */
  readonly ends: Int32Array;
  /** Per variable: its label in the partial assignment, or NO_LABEL. */
  readonly assigned: Int32Array;
  readonly undeletable: Uint8Array;
}

const FIELDS = ["domain", "constraints", "variables", "assignment", "undeletable", "version", "comment"];

/** Throws an `InputError` that names the first fault. */
export function instanceOf<L extends Label, V extends Value>(input: CspInput<L, V>): Instance<L, V> {
  const { version = 1 } = objectAt("the problem", input);
  if (version !== 1) throw wrong("version", "1, the only one that this release reads", version);
  refuseOtherFields("the problem", input, FIELDS);
  const domain = new Domain(input.domain);
  const variables = new Variables<L>();
  for (const [i, name] of listAt("variables", input.variables ?? []).entries()) variables.add(`variables[${i}]`, name);

  const reader = new RelationReader(domain);
  const ends = new Int32Array(2 * listAt("constraints", input.constraints).length);
  const relations = Array.from(input.constraints, (datum, i) => {
    const place = `constraints[${i}]`;
    const constraint = objectAt(place, datum);
    const [first, second] = pairAt(`${place}.variables`, constraint.variables);
    ends[2 * i] = variables.add(`${place}.variables[0]`, first);
    ends[2 * i + 1] = variables.add(`${place}.variables[1]`, second);
    return reader.read(place, constraint);
  });

  const assigned = new Int32Array(variables.names.length).fill(NO_LABEL);
  for (const [name, value] of Object.entries(objectAt("assignment", input.assignment ?? {}))) {
    assigned[variables.find("assignment", name)] = domain.labelAt(`assignment[${shown(name)}]`, value);
  }
  const undeletable = new Uint8Array(variables.names.length);
  for (const name of listAt("undeletable", input.undeletable ?? []))
    undeletable[variables.find("undeletable", name)] = 1;
  return { domain, variables, relations, ends, assigned, undeletable };
}

/** Variables are known by their text, since they become the keys of an assignment. */
export class Variables<L extends Label> {
  readonly names: L[] = [];
  private readonly numbers = new Map<string, number>();

  add(place: string, name: unknown): number {
    if (!isName(name)) throw wrong(place, "a variable's name (a string or a number)", name);
    const known = this.numberOf(name);
    if (known === undefined) {
      this.numbers.set(String(name), this.names.length);
      return this.names.push(name as L) - 1;
    }
    if (this.names[known] === name) return known;
    throw new InputError(`${place} is ${shown(name)}, but ${shown(this.names[known])} came before; write both alike`);
  }

  numberOf(name: Label): number | undefined {
    return this.numbers.get(String(name));
  }

  find(field: string, name: unknown): number {
    if (!isName(name)) throw wrong(`each entry of ${field}`, "a variable's name (a string or a number)", name);
    const number = this.numberOf(name);
    if (number !== undefined) return number;
    const advice = hint(this.names, name) || "; list it under variables if it is in no constraint";
    throw new InputError(`${field} names ${shown(name)}, which is not a variable${advice}`);
  }
}

function isName(name: unknown): name is Label {
  return typeof name === "string" || Number.isFinite(name);
}
