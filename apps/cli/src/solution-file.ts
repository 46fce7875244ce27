import { InputError } from "@halfcut/graph-core";
import { loadText } from "@halfcut/graph-io/node";

/** What a SOLUTION file says. */
export interface ClaimedSolution {
  /** The labels, each once. It is `null` for the `--json` output of a search that found no solution. */
  readonly labels: string[] | null;
  // What `--json` output states besides.
  readonly size?: number;
  readonly lowerBound?: number;
  readonly problem?: string;
  readonly fingerprint?: string;
  readonly failureProbability?: number;
}

/** Reads the `--json` output of a solver, or a file with one label a line. */
export async function readSolution(file: string): Promise<ClaimedSolution> {
  const text = await loadText(file);
  if (/^\s*(\{\s*["}]|\[\s*["\]\d-][^\n]*\]\s*$|\[\s*\n)/.test(text)) return fromJson(file, text);
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return { labels: [...new Set(lines.filter((line) => line !== ""))] };
}

function fromJson(file: string, text: string): ClaimedSolution {
  let parsed: Record<string, unknown>;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file}: this begins like JSON, but is not (${(error as Error).message})`);
  }
  if (Array.isArray(parsed)) parsed = { solution: parsed };
  const { solution, size, lowerBound, problem, fingerprint, failureProbability } = parsed;
  if (solution === null) return { labels: null };
  if (!Array.isArray(solution) || solution.some((label) => typeof label !== "string" && typeof label !== "number")) {
    throw new InputError(`${file}: expected a field "solution" with a list of labels, as --json prints it`);
  }
  return {
    labels: [...new Set(solution.map(String))],
    size: typeof size === "number" ? size : undefined,
    lowerBound: typeof lowerBound === "number" ? lowerBound : undefined,
    problem: typeof problem === "string" ? problem : undefined,
    fingerprint: typeof fingerprint === "string" ? fingerprint : undefined,
    failureProbability:
      typeof failureProbability === "number" && failureProbability > 0 ? failureProbability : undefined,
  };
}
