import type { Problem, Result } from "@halfcut/graph-core";
import { writeFileAtomically } from "@halfcut/graph-io/node";
import { drawSolution } from "@halfcut/report/drawing";

/** Writes the SVG file of `--draw`. */
export function writeDrawing(path: string, problem: Problem, result: Result): void {
  writeFileAtomically(path, drawSolution(problem, result));
}
