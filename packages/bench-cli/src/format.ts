// The stored form of a run: run.json holds a RunPlan, and results/N.json the JobRecord of job N. Fields may be added;
// any other change needs a new FORMAT_VERSION, and a reader that still opens the old one.
import type { ProblemKind, Stats, Status } from "@halfcut/graph-core";

/** The version of the files that this release writes. */
export const FORMAT_VERSION = 1;

/** The choices that shape results. A run resumes only with the same ones. */
export interface RunSettings {
  /** How often each algorithm runs on each instance. */
  readonly repetitions: number;
  /** Seconds a job, or `null` for no limit. */
  readonly timeLimit: number | null;
  /** Resident megabytes a job, or `null` for no limit. */
  readonly memoryLimit: number | null;
  /** Threads a job. */
  readonly threads: number;
  /** The seed of the first repetition. Each further one takes the next number. */
  readonly seed: number;
  /** The seed by which vertices are renumbered and edges reordered, or `null` to leave the files as they are. */
  readonly shuffle: number | null;
  /** The problem of every instance, or `null` if a file with terminals is Multiway Cut. */
  readonly problem: ProblemKind | null;
}

/** The computer on which something ran. */
export interface Machine {
  /** Its host name. */
  readonly host: string;
  /** The model of its processor. */
  readonly cpu: string;
  /** The number of cores available. */
  readonly cores: number;
  /** Its memory in megabytes. */
  readonly memoryMb: number;
  /** Its operating system, with release and architecture. */
  readonly os: string;
}

/** The version of each piece of software, by name: `node`, and `halfcut` or `@halfcut/bench-cli`. */
export type Versions = Readonly<Record<string, string>>;

/** How large a problem is. */
export interface ProblemSize {
  /** The number of vertices. */
  readonly vertices: number;
  /** The number of edges. */
  readonly edges: number;
  /** The number of terminals; 0 for Odd Cycle Transversal. */
  readonly terminals: number;
}

/** What was known of an optimum before the run. It is known exactly if the bounds are equal. */
export interface KnownBounds {
  /** No solution is smaller. */
  readonly lower: number;
  /** A solution of this size exists; `null` if none is known. */
  readonly upper: number | null;
  /** The name of the file that says so. */
  readonly source: string;
}

/** One instance file of a run. */
export interface Instance extends ProblemSize {
  /** Unique in the run: the file's name without extension, or as much of its path as tells it from the others. */
  readonly name: string;
  /** The absolute path. */
  readonly path: string;
  /** The SHA-256 of the file's bytes, in hexadecimal. */
  readonly sha256: string;
  /** The problem that is solved on it. */
  readonly problem: ProblemKind;
  /** Set if the file has terminals but is solved as Odd Cycle Transversal. Its known optima then do not apply. */
  readonly terminalsIgnored?: boolean;
  /** From its `.opt` file and from tables of expected values. */
  readonly known: readonly KnownBounds[];
}

/** One contestant of a run. */
export interface Algorithm {
  /** Unique in the run. */
  readonly name: string;
  /** A built-in solver, a chain of kernel rules, a plugin's solver or an external command. */
  readonly kind: "solver" | "kernel" | "plugin" | "command";
  /** The problems that it takes. It has no jobs on other instances. */
  readonly problems: readonly ProblemKind[];
  /** For a plugin: the absolute path of its module. */
  readonly module?: string;
  /** For a plugin: the SHA-256 of its module. */
  readonly sha256?: string;
  /** For a command: the program and its arguments, with placeholders such as `{file}`. */
  readonly command?: readonly string[];
}

/** A file that was left out of a run because it could not be read. */
export interface SkippedFile {
  /** The absolute path. */
  readonly path: string;
  /** What is wrong with it. */
  readonly reason: string;
}

/** What a run is to do. It is written once, before the first job. */
export interface RunPlan {
  /** The version of the stored format. */
  readonly formatVersion: number;
  /** When the run was planned, in ISO 8601. */
  readonly created: string;
  /** The command that started it, word by word. */
  readonly command: readonly string[];
  /** The folder in which it was started, and in which external commands run. */
  readonly directory: string;
  /** The limits, seeds and repetitions. */
  readonly settings: RunSettings;
  /** Where it was planned. Each record says where its job ran. */
  readonly machine: Machine;
  /** The software that last started or resumed it. Each record has its own. */
  readonly versions: Versions;
  /** The instances, in the order of their jobs. */
  readonly instances: readonly Instance[];
  /** The algorithms, in the order of their jobs. */
  readonly algorithms: readonly Algorithm[];
  /** The files that could not be read. */
  readonly skipped: readonly SkippedFile[];
}

/** One algorithm on one instance, once. */
export interface BenchJob {
  /** Its place in the run, from 0. */
  readonly id: number;
  /** The name of the instance. */
  readonly instance: string;
  /** The name of the algorithm. */
  readonly algorithm: string;
  /** Counted from 1. */
  readonly repetition: number;
}

/**
 * How a job ended: with a solver's own status, or
 * - `reduced`: kernel rules returned a smaller problem;
 * - `timeout`: it ignored the time limit and was killed;
 * - `out-of-memory`: it passed the memory limit, or the system killed it;
 * - `crashed`: it failed, or printed no result;
 * - `invalid`: its answer failed the check.
 */
export type JobStatus = Status | "reduced" | "timeout" | "out-of-memory" | "crashed" | "invalid";

/** What kernel rules did to an instance. */
export interface KernelOutcome {
  /** The problem that they were given. */
  readonly before: ProblemSize;
  /** The problem that they left. */
  readonly after: ProblemSize;
  /** The number of vertices that they put into the solution. */
  readonly forced: number;
  /** The number of undeletable vertices in what they left, terminals aside. Most rules remove what they mark. */
  readonly undeletable: number;
  /** A bound on the chance that the optimum was lost. */
  readonly failureProbability: number;
}

/** The result of a finished job. */
export interface JobRecord extends BenchJob, ProblemSize {
  /** The version of the stored format. */
  readonly formatVersion: number;
  /** The problem that was solved. */
  readonly problem: ProblemKind;
  /** The SHA-256 of the instance file. */
  readonly sha256: string;
  /** The seed that the algorithm was given. */
  readonly seed: number;
  /** How it ended. */
  readonly status: JobStatus;
  /** Whether the time limit ended it, in good order or by a kill. */
  readonly timedOut: boolean;
  /** The size of the best solution, or `null` without one. */
  readonly size: number | null;
  /** The proved lower bound, or `null` if the job gave none. */
  readonly lowerBound: number | null;
  /** The labels of the deleted vertices, or `null` if the job gave none. */
  readonly solution: readonly string[] | null;
  /** Whether the runner was given the solution and found it valid. */
  readonly checked: boolean;
  /** Seconds of solving, without start-up and reading, as the algorithm tells them; otherwise `wallSeconds`. */
  readonly seconds: number;
  /** Wall time of the whole process. */
  readonly wallSeconds: number;
  /** User and system time of the whole process, or `null` where it cannot be measured. */
  readonly cpuSeconds: number | null;
  /** Peak resident megabytes, or `null` where they cannot be measured. */
  readonly peakMemoryMb: number | null;
  /** The counters of the solver or of the kernel rules. */
  readonly stats: Stats;
  /** What the rules did, if the status is `reduced`. */
  readonly kernel: KernelOutcome | null;
  /** Why there is no solution, or what went wrong. */
  readonly message: string | null;
  /** When it ended, in ISO 8601. */
  readonly finished: string;
  /** Where it ran. */
  readonly machine: Machine;
  /** The software that ran it. */
  readonly versions: Versions;
}

/** A run as it stands, finished or not. */
export interface BenchRun extends RunPlan {
  /** Every planned job, by id. */
  readonly jobs: readonly BenchJob[];
  /** The records of the finished jobs, ascending by id. */
  readonly records: readonly JobRecord[];
}

/** The jobs of a plan. Their order is part of the format, since it gives each its id. */
export function jobsOf({ settings, instances, algorithms }: RunPlan): BenchJob[] {
  const jobs: BenchJob[] = [];
  for (let repetition = 1; repetition <= settings.repetitions; repetition++) {
    for (const instance of instances) {
      for (const algorithm of algorithms) {
        if (!algorithm.problems.includes(instance.problem)) continue;
        jobs.push({ id: jobs.length, instance: instance.name, algorithm: algorithm.name, repetition });
      }
    }
  }
  return jobs;
}
