import { pathToFileURL } from "node:url";
import {
  InputError,
  PROBLEM_NAMES,
  type ProblemKind,
  type Reduction,
  type Solver,
  type Team,
} from "@halfcut/graph-core";
import type { Versions } from "./format.js";

/** The algorithms that a program has built in. They come from functions, so that a job loads only what it runs. */
export interface Toolbox {
  /** The versions to record, by name. */
  readonly versions: Versions;
  /** The solvers. A name may occur once for each problem. */
  solvers?(): Promise<readonly Solver[]>;
  /** The threads for a job that may use more than one. Without it, every job has one. */
  teamFor?(solver: Solver, threads: number): Promise<Team | undefined>;
  /** The kernel rules. */
  rules?(): Promise<readonly Reduction[]>;
  /** The rules in a name such as `lp+matroid`, as one reduction. It is needed if there are `rules`. */
  chain?(name: string): Promise<Reduction>;
}

/** A solver or a rule, without its code. */
export interface Offer {
  readonly name: string;
  readonly problems: readonly ProblemKind[];
}

/** What a toolbox and some plugins offer. */
export interface Catalogue {
  readonly versions: Versions;
  readonly solvers: readonly Offer[];
  readonly reductions: readonly Offer[];
  /** Per plugin, in the order in which they were asked for. */
  readonly plugins: readonly (readonly Offer[])[];
}

export const ALL_PROBLEMS = Object.keys(PROBLEM_NAMES) as ProblemKind[];

export function findOffer<T extends Offer>(offers: readonly T[], name: string, kind: ProblemKind): T | undefined {
  return offers.find((offer) => offer.name === name && offer.problems.includes(kind));
}

export async function loadPlugin(path: string): Promise<Solver[]> {
  const module = await import(pathToFileURL(path).href).catch((error) => {
    throw new InputError(`the plugin ${path} cannot be loaded: ${String(error).split("\n")[0]}`);
  });
  // A module that was compiled to CommonJS keeps its default export one level down.
  const solvers = [module.default?.default ?? module.default].flat();
  if (solvers.length > 0 && solvers.every(isSolver)) return solvers;
  const shape = '{ name, problems: ["oct", "mwc"], search(problem, run) }';
  throw new InputError(`the default export of the plugin ${path} must be a solver, ${shape}, or an array of them`);
}

function isSolver(value: Partial<Solver> | undefined): value is Solver {
  if (typeof value?.name !== "string" || value.name === "" || typeof value.search !== "function") return false;
  const { problems } = value;
  return Array.isArray(problems) && problems.length > 0 && problems.every((kind) => ALL_PROBLEMS.includes(kind));
}
