// Every 0/1/all relation has one of a few shapes. This reads a constraint as one of them, or refuses it.
import { InputError } from "@halfcut/graph-core";
import type { Domain } from "./domain.js";
import { hint, listAt, pairAt, refuseOtherFields, shown, wrong } from "./fields.js";
import type { Value } from "./input.js";

/** A relation between a first and a second label. */
export type Relation =
  | { readonly shape: "full" | "equal" | "differ" }
  | { readonly shape: "permutation"; readonly image: readonly number[] }
  | { readonly shape: "twoFan"; readonly first: number; readonly second: number }
  /** One end must take `label`, whatever the other takes. */
  | { readonly shape: "pinned"; readonly end: 0 | 1; readonly label: number }
  /** Part of a permutation, as a map for each direction. */
  | { readonly shape: "matching"; readonly partners: readonly ReadonlyMap<number, number>[] };

const FULL: Relation = { shape: "full" };
const EQUAL: Relation = { shape: "equal" };
const DIFFER: Relation = { shape: "differ" };
const EMPTY: Relation = { shape: "matching", partners: [new Map(), new Map()] };

const COMMON = ["type", "variables", "comment"];
const FIELDS = new Map([
  ["equal", COMMON],
  ["notEqual", COMMON],
  ["permutation", [...COMMON, "image"]],
  ["twoFan", [...COMMON, "values"]],
  ["pairs", [...COMMON, "allowed"]],
]);

/** Whether `label`, at the first (0) or the second (1) `end`, leaves the other end any value. */
export function hasPartner(relation: Relation, end: number, label: number): boolean {
  if (relation.shape === "pinned") return relation.end !== end || relation.label === label;
  return relation.shape !== "matching" || relation.partners[end].has(label);
}

export class RelationReader {
  /** Many constraints may share one long list, which is then read and stored once. */
  private readonly permutations = new Map<unknown, Relation>();

  constructor(private readonly domain: Domain<Value>) {}

  /** The relation of a constraint whose `variables` are known to be two names. */
  read(place: string, constraint: Record<string, unknown>): Relation {
    const { domain } = this;
    refuseOtherFields(place, constraint, fieldsOf(place, constraint.type));
    switch (constraint.type) {
      case "equal":
        return EQUAL;
      case "notEqual":
        if (domain.size > 2) throw this.notZeroOneAll(place, constraint, 0, 0, domain.size - 1);
        return domain.size === 2 ? DIFFER : EMPTY;
      case "permutation":
        return this.permutations.get(constraint.image) ?? this.readPermutation(`${place}.image`, constraint.image);
      case "twoFan": {
        const [first, second] = this.labelPair(`${place}.values`, constraint.values);
        return { shape: "twoFan", first, second };
      }
      default:
        return this.readPairs(place, constraint);
    }
  }

  private readPermutation(place: string, datum: unknown): Relation {
    const { domain } = this;
    const image = Array.from(listAt(place, datum), (value, i) => domain.labelAt(`${place}[${i}]`, value));
    if (image.length !== domain.size) {
      throw new InputError(`${place} must list all ${domain.size} values of the domain, but has ${image.length}`);
    }
    const used = new Uint8Array(domain.size);
    const repeated = image.find((label) => used[label]++ > 0);
    if (repeated !== undefined) {
      throw new InputError(`${place} is no permutation: it has the value ${shown(domain.values[repeated])} twice`);
    }
    const relation: Relation = { shape: "permutation", image };
    this.permutations.set(datum, relation);
    return relation;
  }

  private readPairs(place: string, constraint: Record<string, unknown>): Relation {
    const { size } = this.domain;
    const partners = [new Map<number, Set<number>>(), new Map<number, Set<number>>()];
    for (const [i, datum] of listAt(`${place}.allowed`, constraint.allowed).entries()) {
      const pair = this.labelPair(`${place}.allowed[${i}]`, datum);
      for (const end of [0, 1])
        partners[end].set(pair[end], (partners[end].get(pair[end]) ?? new Set()).add(pair[1 - end]));
    }
    // Per end, the labels that go with everything. Two of them at one end make the relation full.
    const [first, second] = partners.map((byLabel, end) => {
      const several = [...byLabel].filter(([, others]) => others.size > 1 || size === 1);
      const fault = several.find(([, others]) => others.size < size);
      if (fault) throw this.notZeroOneAll(place, constraint, end, fault[0], fault[1].size);
      return several.map(([label]) => label);
    });
    if (first.length === size) return FULL;
    if (first.length === 1 && second.length === 1) return { shape: "twoFan", first: first[0], second: second[0] };
    if (first.length === 1) return { shape: "pinned", end: 0, label: first[0] };
    if (second.length === 1) return { shape: "pinned", end: 1, label: second[0] };
    const single = partners.map((byLabel) => new Map([...byLabel].map(([label, [other]]) => [label, other])));
    if (single[0].size < size) return { shape: "matching", partners: single };
    return { shape: "permutation", image: [...single[0]].sort(([a], [b]) => a - b).map(([, other]) => other) };
  }

  private labelPair(place: string, datum: unknown): number[] {
    const [first, second] = pairAt(place, datum);
    return [this.domain.labelAt(`${place}[0]`, first), this.domain.labelAt(`${place}[1]`, second)];
  }

  private notZeroOneAll(
    place: string,
    constraint: Record<string, unknown>,
    end: number,
    label: number,
    count: number,
  ): InputError {
    const { values, size } = this.domain;
    const names = (constraint.variables as unknown[]).map(shown);
    return new InputError(
      `${place} is not 0/1/all: ${names[end]} = ${shown(values[label])} leaves ${names[1 - end]} ` +
        `${count} of the ${size} values, and must leave none, one or all`,
    );
  }
}

function fieldsOf(place: string, type: unknown): readonly string[] {
  const fields = FIELDS.get(type as string);
  if (fields) return fields;
  const types = [...FIELDS.keys()];
  const error = wrong(`${place}.type`, `one of ${types.join(", ")}`, type);
  if (typeof type === "string") error.message += hint(types, type);
  throw error;
}
