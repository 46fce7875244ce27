// Results as a person reads them, and as JSON.
import type { Label, Problem, Result } from "@halfcut/graph-core";

/** "1 vertex", "1,200 vertices". */
export function counted(count: number, one: string, many = `${one}s`): string {
  // Intl would add about 20 ms to every start.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** A label in a list separated by spaces: bare where that is unambiguous and harmless to a terminal, else quoted. */
export function listed(label: Label): string {
  const text = String(label);
  if (/^[^\s"\p{C}]+$/u.test(text)) return text;
  return JSON.stringify(text).replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** "5 vertices, 6 edges, 2 terminals". */
export function sizeOf(problem: Problem): string {
  const { graph, undeletable } = problem;
  const terminals = problem.kind === "mwc" ? problem.terminals.length : 0;
  const kept = undeletable.reduce((sum, flag) => sum + flag, -terminals);
  const facts = [counted(graph.vertexCount, "vertex", "vertices"), counted(graph.edgeCount, "edge")];
  if (problem.kind === "mwc") facts.push(counted(terminals, "terminal"));
  if (kept > 0) facts.push(counted(kept, "undeletable", "undeletable"));
  return facts.join(", ");
}

/** Prints the result as one JSON object, with labels as strings. Fields that a problem adds are kept. */
export function printJson(result: Result): void {
  const seconds = Number(result.seconds.toFixed(6));
  console.log(JSON.stringify({ ...result, solution: result.solution?.map(String) ?? null, seconds }));
}

/** How the plain output speaks of a problem. */
export interface Wording {
  /** What was read, such as "g.txt (edge list): 5 vertices, 6 edges". */
  readonly read: string;
  /** The singular and plural of what is deleted. */
  readonly noun: readonly [string, string];
  /** Why a solution may be unproved, such as "time limit". */
  readonly ending: string;
}

/** Prints what was read, the size and whether it is proved, the solution and the time. */
export function printPlain(result: Result, { read, noun, ending }: Wording): void {
  const lines = [`Read      ${read}`, `Result    ${verdict(result, noun, ending)}`];
  if (result.size) lines.push(`Delete    ${inReadingOrder(result.solution).map(listed).join(" ")}`);
  lines.push(`Time      ${result.seconds.toFixed(result.seconds < 1 ? 3 : 2)} s (${result.algorithm})`);
  console.log(lines.join("\n"));
}

/** Numbers ascend; names stay in the order of the file. */
function inReadingOrder(labels: Label[]): Label[] {
  return labels.every((label) => /^\d+$/.test(String(label)))
    ? labels.toSorted((a, b) => Number(a) - Number(b))
    : labels;
}

function verdict(result: Result, noun: Wording["noun"], ending: string): string {
  const bound = `the optimum is at least ${result.lowerBound}`;
  switch (result.status) {
    case "optimal":
      return `${counted(result.size, ...noun)}, proved optimal`;
    case "feasible":
      return `${counted(result.size, ...noun)}, feasible but not proved (${ending}); ${bound}`;
    case "infeasible":
      return `infeasible: ${result.reason}`;
    case "unknown":
      return `unknown (${ending}): ${result.reason}; ${bound}`;
  }
}
