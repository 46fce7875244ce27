// Turns what a solver printed into a checked answer. Nothing that it says is taken on trust where it can be checked.
import { checkSolution, findVertices, InputError, type Problem, type Stats, whyInfeasible } from "@halfcut/graph-core";
import type { JobRecord } from "../format.js";

export type Report = Readonly<Record<string, unknown>>;
export type Answer = Pick<JobRecord, "status" | "size" | "lowerBound" | "solution" | "checked" | "message">;

export const NO_ANSWER = { size: null, lowerBound: null, solution: null, checked: false } as const;

const RESULT_FIELDS = ["status", "optimal", "size", "lowerBound", "solution", "failure"];
/** Linear programs report 11.9999999 for 12. */
const TOLERANCE = 1e-6;

/** The last JSON object in `output` that looks like a result: a line, or all from a line that is just `{`. */
export function lastReport(output: string): Report | undefined {
  const lines = output.trimEnd().split(/\r\n|[\r\n]/);
  for (let i = lines.length - 1, blocks = 0; i >= 0; i--) {
    if (!lines[i].trimStart().startsWith("{")) continue;
    const opensLastBlock = lines[i].trimEnd() === "{" && blocks++ === 0;
    const report = parseObject(opensLastBlock ? lines.slice(i, lines.lastIndexOf("}") + 1).join("\n") : lines[i]);
    if (RESULT_FIELDS.some((field) => field in report)) return report;
  }
  return undefined;
}

function parseObject(text: string): Report {
  try {
    return JSON.parse(text.trim());
  } catch {
    return {};
  }
}

/** The numbers among a report's `stats`. */
export function statsOf({ stats }: Report): Stats {
  const entries = typeof stats === "object" && stats !== null ? Object.entries(stats) : [];
  return Object.fromEntries(entries.filter(([, amount]) => Number.isFinite(amount)));
}

/** `givenLabels` are the names under which the solver saw the vertices of `problem`. */
export function checkAnswer(report: Report, problem: Problem, givenLabels: readonly string[]): Answer {
  try {
    return soundAnswer(report, problem, givenLabels);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...NO_ANSWER, status: "invalid", message: error.message };
  }
}

function soundAnswer(report: Report, problem: Problem, givenLabels: readonly string[]): Answer {
  const message = typeof report.reason === "string" ? report.reason : null;
  if (report.status === "infeasible") {
    const reason = whyInfeasible(problem) ?? reject("it calls the instance infeasible, but there is a solution");
    return { ...NO_ANSWER, status: "infeasible", message: reason };
  }
  const solution = isAbsent(report.solution) ? null : validSolution(report.solution, problem, givenLabels);
  const size = isAbsent(report.size) ? (solution?.length ?? null) : wholeSize(report.size);
  if (solution && solution.length !== size) reject(`its size is ${size}, but its solution has ${solution.length}`);
  const bound = isAbsent(report.lowerBound) ? null : wholeBound(report.lowerBound);
  const claimsOptimum = report.optimal === true || report.status === "optimal";
  if (size === null) {
    if (claimsOptimum) reject("it claims an optimum, but gives neither size nor solution");
    return { ...NO_ANSWER, status: "unknown", lowerBound: bound, message };
  }
  if (bound !== null && bound > size) reject(`its lower bound, ${bound}, is above its size, ${size}`);
  const lowerBound = claimsOptimum ? size : bound;
  const status = lowerBound === size ? "optimal" : "feasible";
  return { status, size, lowerBound, solution, checked: solution !== null, message };
}

function validSolution(solution: unknown, problem: Problem, givenLabels: readonly string[]): string[] {
  if (!Array.isArray(solution)) reject("its solution is not a list of labels");
  const vertices = findVertices(givenLabels, solution.map(String), "its solution's");
  const verdict = checkSolution(problem, vertices);
  if (!verdict.valid) reject(`its solution is wrong: ${verdict.reason}`);
  return Array.from(vertices.sort(), (v) => String(problem.labels[v]));
}

function wholeSize(size: unknown): number {
  if (typeof size === "number" && size > -TOLERANCE && Math.abs(size - Math.round(size)) < TOLERANCE) {
    return Math.max(0, Math.round(size));
  }
  return reject(`its size, ${JSON.stringify(size)}, is not a whole number`);
}

function wholeBound(bound: unknown): number {
  if (typeof bound !== "number") reject(`its lower bound, ${JSON.stringify(bound)}, is not a number`);
  return Math.max(0, Math.ceil(bound - TOLERANCE));
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function reject(reason: string): never {
  throw new InputError(reason);
}
