import { InputError } from "@halfcut/graph-core";
import { hint, shown, wrong } from "./fields.js";
import type { Value } from "./input.js";

const MOST_VALUES = 1_000_000;

/** The values of a problem, and the labels `0 … size - 1` that the engine knows them by. */
export class Domain<V extends Value> {
  readonly values: readonly V[];
  private readonly labels = new Map<unknown, number>();

  constructor(domain: readonly V[] | number) {
    const size = Array.isArray(domain) ? domain.length : (domain as number);
    if (!Number.isInteger(size)) throw wrong("domain", "a list of values, or their number", domain);
    if (size < 1 || size > MOST_VALUES) {
      throw new InputError(`domain must have from 1 to ${MOST_VALUES} values, but has ${size}`);
    }
    this.values = typeof domain === "number" ? Array.from({ length: size }, (_, label) => label as V) : domain;
    for (const [label, value] of this.values.entries()) {
      if (typeof value !== "string" && typeof value !== "boolean" && !Number.isFinite(value)) {
        throw wrong(`domain[${label}]`, "a string, a number, true or false", value);
      }
      if (this.labels.has(value)) throw new InputError(`domain has the value ${shown(value)} twice`);
      this.labels.set(value, label);
    }
  }

  get size(): number {
    return this.values.length;
  }

  labelAt(place: string, value: unknown): number {
    const label = this.labels.get(value);
    if (label !== undefined) return label;
    const lookalike = this.values.find((known) => typeof value !== "object" && String(known) === String(value));
    const names = this.values.filter((known) => typeof known === "string");
    const typo = typeof value === "string" ? hint(names, value) : "";
    const advice = lookalike === undefined ? typo : `; did you mean ${shown(lookalike)}?`;
    throw new InputError(`${place} is ${shown(value)}, which is not in the domain${advice}`);
  }
}
