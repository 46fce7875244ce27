import { lpReduction } from "@halfcut/csp-0-1-all";
import { InputError, type Reduction } from "@halfcut/graph-core";
import { chainRules, degreeReduction, matroidReduction, type Rule } from "@halfcut/matroid-kernel";
import { multiwayCutReduction } from "@halfcut/multiway-cut";
import { oddCycleTransversalReduction } from "@halfcut/odd-cycle-transversal";
import { advice } from "./messages.js";

const publishedReduction: Rule = {
  ...matroidReduction,
  name: "matroid-published",
  reduce: (problem, options) => matroidReduction.reduce(problem, { ...options, construction: "published" }),
};

/** Every kernel rule of the command. A new one is one more line. */
export const REDUCTIONS: readonly Reduction[] = [
  chainRules([multiwayCutReduction, oddCycleTransversalReduction, degreeReduction], "simple"),
  lpReduction,
  matroidReduction,
  publishedReduction,
];

/** The rules that `halfcut kernel` applies unless it is told others. */
export const DEFAULT_RULES = "simple,lp,matroid";

/** The rules in a list such as `simple,lp,matroid` or `simple+lp+matroid`, or an error that gives the choices. */
export function findRules(list: string): Reduction[] {
  const names = REDUCTIONS.map((rule) => rule.name);
  return list.split(/[,+]/).map((name) => {
    const found = REDUCTIONS.find((rule) => rule.name === name.trim());
    if (found) return found;
    throw new InputError(`there is no rule ${JSON.stringify(name)}; ${advice(names, name.trim())}`);
  });
}

/** The rules in such a list as one reduction, whose `stats` say what each gained (see `chainRules`). */
export function findReduction(list: string): Reduction {
  return chainRules(findRules(list));
}
