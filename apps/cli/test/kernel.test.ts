import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { loadProblem } from "@halfcut/graph-io/node";
import { expect, test } from "vitest";
import { findReduction } from "../src/reductions.js";
import { halfcut, scratch } from "./command.js";

/** A king's-move grid, which no rule solves, with a path that hangs on it and a vertex that is forced. */
function graphText(kind, size = 5) {
  const name = (row, column) => `é${row}.${column}`;
  const edges = [
    [name(1, 1), "tail"],
    ["tail", "end"],
  ];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      for (const [r, c] of [
        [row, column + 1],
        [row + 1, column - 1],
        [row + 1, column],
        [row + 1, column + 1],
      ]) {
        if (r < size && c >= 0 && c < size) edges.push([name(row, column), name(r, c)]);
      }
    }
  }
  if (kind === "oct") edges.push(["x", "y"], ["y", "z"], ["z", "x"]);
  else
    edges.push(
      ["a", "x"],
      ["b", "x"],
      ...["a", "b", "c"].flatMap((t, i) =>
        [0, 1, 2].map((j) => [t, [name(0, j), name(size - 1, j), name(j + 1, size - 1)][i]]),
      ),
    );
  return edges.map((edge) => edge.join(" ")).join("\n");
}

const flagsFor = (kind) => (kind === "mwc" ? ["--terminals", "a,b,c"] : []);

function json(args, options) {
  const { status, stdout, stderr } = halfcut([...args, "--json"], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function refusal(args, options) {
  const { status, stdout, stderr } = halfcut(args, options);
  expect([status, stdout, stderr.trimEnd().split("\n").length], stderr).toEqual([2, "", 1]);
  return stderr;
}

test.each([
  ["oct", []],
  ["mwc", ["--plain"]],
])("kernel %s %j solves and lifts to an optimum of the input", (kind, plain) => {
  const path = scratch({ "g.txt": graphText(kind) });
  const input = [path("g.txt"), ...flagsFor(kind)];
  const kernel = json(["kernel", kind, ...input, "-o", path("k.dgf"), ...plain]);
  expect(kernel).toMatchObject({ problem: kind, stopped: false, undeletable: expect.arrayContaining(["tail"]) });
  expect(kernel.forced.length).toBeGreaterThan(0);
  const text = readFileSync(path("k.dgf"), "utf8");
  expect(text).toMatch(new RegExp(`^p \\w+ ${kernel.vertices} ${kernel.edges}$`, "m"));
  if (plain.length > 0) expect(text).toMatch(/^p edge \d+ \d+\n(e \d+ \d+\n|t \d+\n)+$/);

  const [direct, ofKernel] = [json([kind, ...input]), json([kind, path("k.dgf")])];
  expect(ofKernel.size).toBeGreaterThan(0);
  const lifted = json(["lift", path("k.dgf.lift.json"), "-"], { input: JSON.stringify(ofKernel) });
  expect(lifted).toMatchObject({ status: "optimal", size: direct.size, fingerprint: direct.fingerprint });
  writeFileSync(path("lifted.json"), JSON.stringify(lifted));
  expect(halfcut(["verify", kind, ...input, path("lifted.json")]).status).toBe(0);

  // Bare labels, as from another solver, prove nothing about the optimum.
  const bare = json(["lift", path("k.dgf.lift.json"), "-"], { input: ofKernel.solution.join("\r\n") });
  expect(bare).toMatchObject({ status: "feasible", solution: lifted.solution });
});

test("a bound -k that was too low proves no optimum", () => {
  const path = scratch({ "g.txt": graphText("oct", 7) });
  const { size } = json(["oct", path("g.txt")]);
  const liftedUnder = (k) => {
    json(["kernel", "oct", path("g.txt"), "-o", path("k.dgf"), "--rules", "matroid-published", "-k", String(k)]);
    return json(["lift", path("k.dgf.lift.json"), "-"], { input: JSON.stringify(json(["oct", path("k.dgf")])) });
  };
  const misled = liftedUnder(0);
  expect(misled.size).toBeGreaterThan(size);
  expect(misled).toMatchObject({ status: "feasible", lowerBound: 1 });
  expect(liftedUnder(size)).toMatchObject({ status: "optimal", size });
});

test("the plain output gives each rule's gain, and a limit is reported", () => {
  const path = scratch({ "g.txt": graphText("oct") });
  const run = (...flags) => halfcut(["kernel", "oct", path("g.txt"), "-o", path("k.dgf"), ...flags]);
  const limited = run("--size-limit", "5");
  expect(limited.stdout).toMatch(/simple: forced \d+, marked \d+.*\n.*lp: .*\n.*matroid: /);
  expect(limited.stderr).toMatch(/--size-limit/);
  expect(run("--time-limit", "0")).toMatchObject({ status: 0, stderr: expect.stringMatching(/time limit/) });
});

test("an instance that the rules solve gives an empty kernel, whose empty solution lifts", () => {
  const path = scratch({ "g.txt": "a x\nx b\n", "none.txt": "" });
  json(["kernel", "mwc", path("g.txt"), "--terminals", "a,b", "-o", path("k.dgf")]);
  expect(json(["mwc", path("k.dgf")]).size).toBe(0);
  expect(json(["lift", path("k.dgf.lift.json"), path("none.txt")])).toMatchObject({
    status: "optimal",
    solution: ["x"],
  });
});

test("a kernel named .gz is packed", () => {
  const path = scratch({ "g.txt": graphText("oct") });
  json(["kernel", "oct", path("g.txt"), "-o", path("k.dgf.gz")]);
  expect(String(gunzipSync(readFileSync(path("k.dgf.gz"))))).toMatch(/^p \w+ \d+ \d+$/m);
});

test("a kernel that cannot be made or written leaves no file", () => {
  const path = scratch({ "g.txt": "a b\nb c\n" });
  mkdirSync(path("taken.dgf.lift.json"));
  const kernel = (...args) => refusal(["kernel", "mwc", path("g.txt"), "--terminals", "a,c", ...args]);
  expect(kernel("-o", path("taken.dgf"))).toMatch(/taken.dgf.lift.json/);
  expect(kernel("-o", path("k.csv"))).toMatch(/is DIMACS/);
  expect(kernel("-o", path("g.txt"))).toMatch(/also the input/);
  expect(kernel("-o", path("k.dgf"), "--terminals", "b")).toMatch(/adjacent/);
  expect(readdirSync(path()).sort()).toEqual(["g.txt", "taken.dgf.lift.json"]);
});

test("lift opens version 1, and refuses what does not belong to it", () => {
  const stored = fileURLToPath(
    new URL("../../../packages/matroid-kernel/test/fixtures/mwc-v1.lift.json", import.meta.url),
  );
  expect(json(["lift", stored, "-"], { input: "4\n5\n" }).solution).toEqual(["7", "4", "5"]);
  const lift = (input) => refusal(["lift", stored, "-"], { input });
  const twice = json(["lift", stored, "-"], { input: '{"solution":["4","5"],"failureProbability":0.25}' });
  expect(twice.failureProbability).toBeGreaterThanOrEqual(0.25);
  expect(lift("4")).toMatch(/still connected/);
  expect(lift('{"solution":["4","5"],"fingerprint":"0123456789abcdef"}')).toMatch(/another graph/);
  expect(lift('{"solution":["4","5"],"problem":"oct"}')).toMatch(/"oct"/);
  expect(refusal(["lift", "-", stored], { input: readFileSync(stored, "utf8").slice(0, 99) })).toMatch(/cut short/);
});

const instances = process.env.HALFCUT_INSTANCES ?? "";

test.skipIf(!existsSync(instances))("the matroid marks what the paper's implementation had no memory for", async () => {
  const { problem } = await loadProblem(join(instances, "mwc/paper/sparse_clh-10-1_3.dgf"), "mwc", {});
  expect(findReduction("matroid").reduce(problem).stats["matroid.innerMarked"]).toBeGreaterThan(170);
});
