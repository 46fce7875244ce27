// The general problem as its users write it. It is plain data, and also the JSON that `halfcut csp` reads.
import type { Label } from "@halfcut/graph-core";

/** A member of the domain. `1`, `"1"` and `true` all differ. */
export type Value = string | number | boolean;

/** What every constraint has. */
export interface ConstraintBase<L extends Label = Label> {
  /** Its first and its second variable, which may be the same one. */
  readonly variables: readonly L[];
  /** Any text. It is ignored. */
  readonly comment?: string;
}

/** The two variables take the same value, or different ones. The latter is 0/1/all only up to two values. */
export interface Comparison<L extends Label = Label> extends ConstraintBase<L> {
  /** Which of the two. */
  readonly type: "equal" | "notEqual";
}

/** If the first variable takes the i-th value of the domain, the second takes `image[i]`. */
export interface Permutation<L extends Label = Label, V extends Value = Value> extends ConstraintBase<L> {
  /** Tells the constraints apart. */
  readonly type: "permutation";
  /** Every value of the domain once. Constraints that share this array also share their tables. */
  readonly image: readonly V[];
}

/** The first variable takes `values[0]`, or the second takes `values[1]`, or both. */
export interface TwoFan<L extends Label = Label, V extends Value = Value> extends ConstraintBase<L> {
  /** Tells the constraints apart. */
  readonly type: "twoFan";
  /** Two values. */
  readonly values: readonly V[];
}

/** The variables take one of the listed pairs. Each value, on each side, must have no partner, one, or all. */
export interface AllowedPairs<L extends Label = Label, V extends Value = Value> extends ConstraintBase<L> {
  /** Tells the constraints apart. */
  readonly type: "pairs";
  /** Pairs of a value for the first variable and one for the second. */
  readonly allowed: readonly (readonly V[])[];
}

/** A constraint on two variables. It binds only if both are kept. */
export type Constraint<L extends Label = Label, V extends Value = Value> =
  Comparison<L> | Permutation<L, V> | TwoFan<L, V> | AllowedPairs<L, V>;

/** Delete the fewest variables so that the others can be given values that satisfy every constraint among them. */
export interface CspInput<L extends Label = Label, V extends Value = Value> {
  /** The values, each once. A number `d` stands for `0 … d - 1`. */
  readonly domain: readonly V[] | number;
  /** The constraints. The names in them are the variables; `7` and `"7"` may not both occur. */
  readonly constraints: readonly Constraint<L, V>[];
  /** Further variables: needed only to name one that is in no constraint. */
  readonly variables?: readonly L[];
  /** A partial assignment. Each of these variables takes its value or is deleted. */
  readonly assignment?: Readonly<Record<string, V>>;
  /** Variables that no solution may contain. */
  readonly undeletable?: readonly L[];
  /** The version of this format. */
  readonly version?: 1;
  /** Any text. It is ignored. */
  readonly comment?: string;
}
