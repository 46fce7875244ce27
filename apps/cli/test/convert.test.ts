import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { halfcut, scratch } from "./command.js";

const STAR = 'from,to\n"Hall, north",hub\nsouth,hub\n';

test("the ending picks the format, and a solver reads the result with its labels and terminals", () => {
  const path = scratch({ "in.csv": STAR });
  const converted = halfcut(["convert", path("in.csv"), path("out.dgf.gz"), "--terminals", '"Hall, north", south']);
  expect(converted).toMatchObject({ status: 0, stderr: "" });
  expect(String(gunzipSync(readFileSync(path("out.dgf.gz"))))).toContain("p edge 3 2\n");
  expect(JSON.parse(halfcut(["mwc", path("out.dgf.gz"), "--json"]).stdout).solution).toEqual(["hub"]);
});

test("works in a pipe, and says what is lost", () => {
  const path = scratch({ terminals: "\ufeffHall, north\r\n\r\nsouth\r\n" });
  const { stdout, stderr } = halfcut(["convert", "-", "-", "--to", "metis", "--terminals-file", path("terminals")], {
    input: STAR,
  });
  expect(stdout).toBe("3 2\n2\n1 3\n2\n");
  expect(stderr).toMatch(/cannot keep the terminals \(1, 3\)\n.*cannot keep the labels/);
});

test("the flags for reading reach the reader", () => {
  const path = scratch({ terminals: "a c\n" });
  const flags = ["--columns", "2,3", "--format", "edgelist", "--undeletable", "b", "--drop-loops", "--no-labels"];
  const { stdout } = halfcut(["convert", "-", "-", "--to", "dimacs", "--terminals-file", path("terminals"), ...flags], {
    input: "x a b\ny b c\nz c c\n",
  });
  expect(stdout).toBe("p halfcut 3 2\nu 2\ne 1 2\ne 2 3\nt 1\nt 3\n");
});

test.each([
  ["in.csv", "link.csv", /also the input/],
  ["in.csv", "out.unknown", /--to/],
  ["half.txt", "old.json", /half.txt, line 2/],
])("%s to %s is refused in one line, and no file changes", (input, output, message) => {
  const files = { "in.csv": STAR, "half.txt": "a b\nc\n", "old.json": "old" };
  const path = scratch(files);
  symlinkSync(path("in.csv"), path("link.csv"));
  const { status, stderr } = halfcut(["convert", path(input), path(output)]);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringMatching(message)]]);
  expect(readdirSync(path())).toHaveLength(4);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(path(name), "utf8")).toBe(text);
});
