import { multiwayCutProblem } from "@halfcut/graph-core";
import { expect, test } from "vitest";
import { checkAnswer, lastReport } from "./answer.js";

const problem = multiwayCutProblem({
  edges: [
    ["s", "1"],
    ["1", "2"],
    ["2", "t"],
  ],
  terminals: ["s", "t"],
});
const check = (report) => checkAnswer(report, problem, problem.labels);

test.each([
  [
    { optimal: true, size: 1 },
    { status: "optimal", lowerBound: 1, checked: false },
  ],
  [
    { optimal: false, size: 2, lowerBound: 0.9999999 },
    { status: "feasible", lowerBound: 1 },
  ],
  [
    { size: 1.0000000001, lowerBound: 1.0000000001 },
    { status: "optimal", size: 1 },
  ],
  [
    { optimal: false, size: null, lowerBound: 1 },
    { status: "unknown", lowerBound: 1 },
  ],
  [{ solution: [2] }, { status: "feasible", size: 1, solution: ["2"], checked: true }],
])("accepts %j", (report, answer) => {
  expect(check(report)).toMatchObject(answer);
});

test.each([
  [{ solution: [] }, "still connected"],
  [{ solution: ["s"] }, "is a terminal"],
  [{ solution: ["1", "1"] }, "listed twice"],
  [{ solution: ["nobody"] }, "is not a vertex"],
  [{ solution: "1" }, "not a list"],
  [{ size: 1, solution: ["1", "2"] }, "its solution has 2"],
  [{ size: 1, lowerBound: 2 }, "above its size"],
  [{ size: 1.5 }, "not a whole number"],
  [{ optimal: true }, "neither size nor solution"],
  [{ status: "infeasible" }, "there is a solution"],
])("rejects %j", (report, reason) => {
  expect(check(report)).toMatchObject({ status: "invalid", size: null, message: expect.stringContaining(reason) });
});

test.each([
  ['log\r\n{"size": 3}\r\n{"size": 2}\r\n{"note": "bye"}\r\ndone\r\n', { size: 2 }],
  ['log\n{\n  "size": 2,\n  "stats": {\n    "nodes": 1\n  }\n}\nbye\n', { size: 2, stats: { nodes: 1 } }],
  ['{"size": 3}\n{"size": 2, "solu', { size: 3 }],
  ["{ no JSON\n12\n", undefined],
])("finds the last result in %j", (output, report) => {
  expect(lastReport(output)).toEqual(report);
});
