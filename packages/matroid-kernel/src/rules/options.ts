import {
  checkOptions,
  InputError,
  type Problem,
  type Reduced,
  type ReduceOptions,
  type Reduction,
} from "@halfcut/graph-core";

/** The state of a kernelization under way. */
export interface KernelProgress {
  /** The name of the rule at work. */
  readonly rule: string;
  /** The number of vertices that are still deletable, as far as the rule has told. */
  readonly deletable: number;
  /** Wall time so far. */
  readonly seconds: number;
}

/** The options of the rules of this package. A chain passes them on to its rules. */
export interface RuleOptions extends ReduceOptions {
  /** The matroid rule's tuples. The default, `"wedge"`, marks more; `"published"` is that of Kratsch and Wahlström. */
  readonly construction?: "wedge" | "published";
  /**
   * For the published construction: an upper bound on the optimum, in place of a greedy one. It marks more the tighter
   * this is. If it is too low, the optimum may be lost, and an optimal solution of the kernel lifts to more than `k`.
   */
  readonly k?: number;
  /** The highest acceptable chance of losing the optimum, above 0 and below 1. The default is 1e-6. */
  readonly failureProbability?: number;
  /**
   * The matroid rule skips a part of the graph that has more deletable vertices, and reports that it stopped. Its time
   * grows with the cube of a part's size, and its memory with the square. The default is 2000.
   */
  readonly sizeLimit?: number;
  /** Called when a rule begins, and about ten times a second while it works. */
  readonly onProgress?: (progress: KernelProgress) => void;
}

/** A reduction that understands {@link RuleOptions}. Every `Reduction` is one, as it may ignore them. */
export interface Rule extends Reduction {
  /** Reduces a problem that has a solution of some size, and leaves it unchanged. */
  reduce<P extends Problem>(problem: P, options?: RuleOptions): Reduced<P>;
}

export const DEFAULT_FAILURE_PROBABILITY = 1e-6;
export const DEFAULT_SIZE_LIMIT = 2000;
/** A part of this size fills most of the 2 GB that the rows may take. */
const LARGEST_SIZE_LIMIT = 10_000;

/** Throws an `InputError` if an option is out of range. */
export function checkRuleOptions(options: RuleOptions): void {
  const { construction, failureProbability, sizeLimit, onProgress: _, ...common } = options;
  checkOptions(common);
  if (construction !== undefined && construction !== "wedge" && construction !== "published") {
    throw new InputError(`construction must be "wedge" or "published", but is ${JSON.stringify(construction)}`);
  }
  if (failureProbability !== undefined && !(failureProbability > 0 && failureProbability < 1)) {
    throw new InputError(`the failure probability must be above 0 and below 1, but is ${String(failureProbability)}`);
  }
  if (sizeLimit !== undefined && !(Number.isInteger(sizeLimit) && sizeLimit >= 0 && sizeLimit <= LARGEST_SIZE_LIMIT)) {
    throw new InputError(
      `the size limit must be a whole number up to ${LARGEST_SIZE_LIMIT}, but is ${String(sizeLimit)}`,
    );
  }
}

/** What it takes, per vertex and edge, to build a problem from another. */
const SECONDS_PER_ITEM = 4e-7;

/** The options with a time limit that leaves time to build the result. That matters from about a million edges on. */
export function leavingTimeToFinish<Options extends RuleOptions>({ graph }: Problem, options: Options): Options {
  if (options.timeLimit === undefined) return options;
  const reserve = SECONDS_PER_ITEM * (graph.vertexCount + graph.edgeCount);
  return { ...options, timeLimit: Math.max(0, options.timeLimit - reserve) };
}
