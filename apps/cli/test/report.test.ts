import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { halfcut, scratch } from "./command.js";

const STORED_RUN = fileURLToPath(new URL("../../../packages/bench-cli/fixtures/run-v1", import.meta.url));

test("report opens a run of the first format, and exports its tables and plots", () => {
  const path = scratch();
  const { status, stderr } = halfcut(["report", STORED_RUN, "-o", path("report.html"), "--export", path("export")]);
  expect(status, stderr).toBe(0);
  expect(readFileSync(path("report.html"), "utf8")).toContain("<h2>Findings</h2>");
  expect(readdirSync(path("export"))).toEqual(expect.arrayContaining(["oct-standings.tex", "oct-cactus.svg"]));
});

test("report refuses a folder without a run, and never overwrites a result", () => {
  const path = scratch();
  expect(halfcut(["report", path()], { cwd: path() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds no benchmark run"),
  });
  cpSync(STORED_RUN, path("run"), { recursive: true });
  const before = readFileSync(path("run/results/0.json"), "utf8");
  expect(halfcut(["report", path("run"), "-o", path("run/results/0.json")]).status).toBe(2);
  expect(readFileSync(path("run/results/0.json"), "utf8")).toBe(before);
});

test("study runs on generated instances, then adds public ones without repeating a job", () => {
  const path = scratch();
  const study = ["study", "--quick", "--out", path("study"), "--only", "maxcut_k2,aa10"];
  const exported = (table) => path(`study/export/paper-table-${table}.md`);
  expect(halfcut(study).status).toBe(0);
  expect(readFileSync(exported(2), "utf8")).toContain("| maxcut\\_k2 | 57 | 312 | 3 | 24 | 24 | 27 |");
  expect(existsSync(exported(1))).toBe(false);

  const firstJob = readFileSync(path("study/mwc-generated/results/0.json"), "utf8");
  mkdirSync(path("public/deep"), { recursive: true });
  writeFileSync(path("public/deep/aa10.graph"), "a b\nb c\nc a\n");
  writeFileSync(path("public/deep/aa10.svg"), "<svg/>");
  writeFileSync(path("public/deep/aa10.opt"), "2\n");
  const { status, stderr } = halfcut([...study, "--instances", path("public")]);
  expect(stderr).toMatch(/DISAGREEMENT on aa10/);
  expect(status).toBe(1);
  expect(readFileSync(path("study/mwc-generated/results/0.json"), "utf8")).toBe(firstJob);
  for (const table of [1, 3, 4]) expect(readFileSync(exported(table), "utf8")).toContain("| aa10 | 3 | 3 |");
});

test("study refuses a folder that has none of the paper's instances, before any work", () => {
  const path = scratch({ "mine.txt": "a b\n" });
  const { status, stderr } = halfcut(["study", "--out", path("study"), "--instances", path()]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("no file named as in the paper")]);
  expect(existsSync(path("study"))).toBe(false);
});
