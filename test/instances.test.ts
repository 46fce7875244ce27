// The optima of the public benchmark instances, if HALFCUT_INSTANCES names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadProblem } from "@halfcut/graph-io/node";
import { multiwayCut } from "@halfcut/multiway-cut";
import { oddCycleTransversal } from "@halfcut/odd-cycle-transversal";
import { describe, expect, test } from "vitest";

const folder = process.env.HALFCUT_INSTANCES;

function expectedRows(kind) {
  const [names, ...rows] = readFileSync(join(folder, kind, "expected.csv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

describe.each([
  ["oct", oddCycleTransversal],
  ["mwc", multiwayCut],
])("%s", (kind, solve) => {
  if (!folder) return test.skip("HALFCUT_INSTANCES is not set", () => {});
  return test.each(expectedRows(kind))("$name", async ({ file, best_lower, best_upper }) => {
    const { problem } = await loadProblem(join(folder, file), kind);
    const hard = file.includes("frontier");
    const { status, size, lowerBound } = solve(problem, hard ? { timeLimit: 0.3 } : {});
    expect(lowerBound).toBeLessThanOrEqual(Number(best_upper));
    expect(size).toBeGreaterThanOrEqual(Number(best_lower));
    if (!hard) expect(status).toBe("optimal");
  });
});
