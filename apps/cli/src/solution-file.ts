import { InputError } from "@halfcut/graph-core";
import { loadText } from "@halfcut/graph-io/node";

/** What a SOLUTION file says. */
export interface ClaimedSolution {
  /** The labels, each once. It is `null` for the `--json` output of a search that found no solution. */
  readonly labels: string[] | null;
  /** The size that `--json` output states. */
  readonly size?: number;
}

/** Reads the `--json` output of a solver, or a file with one label a line. */
export async function readSolution(file: string): Promise<ClaimedSolution> {
  const text = await loadText(file);
  if (/^\s*(\{\s*["}]|\[\s*["\]\d-][^\n]*\]\s*$|\[\s*\n)/.test(text)) return fromJson(file, text);
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return { labels: [...new Set(lines.filter((line) => line !== ""))] };
}

function fromJson(file: string, text: string): ClaimedSolution {
  let parsed: { solution?: unknown; size?: unknown };
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file}: this begins like JSON, but is not (${(error as Error).message})`);
  }
  const { solution, size } = Array.isArray(parsed) ? { solution: parsed, size: undefined } : parsed;
  if (solution === null) return { labels: null };
  if (!Array.isArray(solution) || solution.some((label) => typeof label !== "string" && typeof label !== "number")) {
    throw new InputError(`${file}: expected a field "solution" with a list of labels, as --json prints it`);
  }
  return { labels: [...new Set(solution.map(String))], size: typeof size === "number" ? size : undefined };
}
