/**
 * A solution as an SVG drawing. This entry loads no plotting code.
 *
 * @module
 */
import type { Problem, Result } from "@halfcut/graph-core";
import { renderScene } from "./render.js";
import { sceneOf } from "./scene.js";

/**
 * The text of an SVG file that shows `result` on its graph: the deleted vertices, and the two sides or each terminal's
 * region. Past 1,000 vertices or 20,000 edges it shows the solution's neighbourhood, and says so. A result without a
 * solution gives the plain graph and the reason. Throws an `InputError` if the solution does not solve `problem`.
 */
export function drawSolution(problem: Problem, result: Result): string {
  return renderScene(sceneOf(problem, result));
}
