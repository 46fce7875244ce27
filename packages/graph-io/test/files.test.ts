import {
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../src/index.js";
import { checkOutput, loadProblem, loadText, writeFileAtomically, writeFilesAtomically } from "../src/node/index.js";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "graph-io-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
  return (name = "") => join(folder, name);
}

test("loads plain, gzipped, quoted and XML files", async () => {
  const files = {
    plain: "a b\n",
    packed: gzipSync("a b\n"),
    quoted: '"a","b"\n',
    xml: '<graphml><graph><edge source="a" target="b"/></graph></graphml>',
  };
  const path = folderWith(files);
  for (const name of Object.keys(files))
    expect((await loadProblem(path(name), "oct")).problem.labels).toEqual(["a", "b"]);
  expect(await loadText(path("packed"))).toBe("a b\n");
});

test("other text comes with a notice if its encoding was guessed", async () => {
  const notices = [];
  const path = folderWith({ old: Buffer.from("é", "latin1") });
  expect(await loadText(path("old"), (notice) => notices.push(notice))).toBe("é");
  expect(notices).toEqual([expect.stringContaining("Windows-1252")]);
});

test("a file that cannot be read is an input error that names it", async () => {
  const path = folderWith({ cut: gzipSync("a b\n").subarray(0, 15), huge: "", half: "a\n" });
  truncateSync(path("huge"), LIMITS.bytes + 1);
  for (const [name, cause] of Object.entries({
    missing: "no such file",
    "": "folder",
    cut: "gzip",
    huge: "limit",
    half: "line 1",
  })) {
    const error = await loadProblem(path(name), "oct").catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "InputError", message: expect.stringContaining(cause) });
    expect(error.message).toContain(path(name));
  }
});

test("an output may not be an input under any name", () => {
  const path = folderWith({ input: "a b\n", other: "" });
  symlinkSync(path("input"), path("soft"));
  linkSync(path("input"), path("hard"));
  for (const name of ["input", "soft", "hard"])
    expect(() => checkOutput(path(name), [path("input")])).toThrow(/input;/);
  for (const name of ["other", "new"])
    expect(() => checkOutput(path(name), [path("input"), path("gone")])).not.toThrow();
  expect(() => checkOutput(path(), [])).toThrow(/folder/);
  expect(() => checkOutput(path("no/file"), [])).toThrow(/folder does not exist/);
});

test("replacing a file keeps its permissions and links", () => {
  const path = folderWith({ target: "old" });
  chmodSync(path("target"), 0o640);
  symlinkSync("target", path("link"));
  writeFileAtomically(path("link"), "new");
  expect(readFileSync(path("target"), "utf8")).toBe("new");
  expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  expect(statSync(path("target")).mode & 0o777).toBe(0o640);
  expect(readdirSync(path()).sort()).toEqual(["link", "target"]);
});

test("if one file cannot be written, none is, and nothing is left behind", () => {
  const path = folderWith({ first: "old" });
  mkdirSync(path("second"));
  expect(() => writeFilesAtomically(["first", "second"].map((name) => [path(name), "new"]))).toThrow(/second.*folder/);
  expect(readFileSync(path("first"), "utf8")).toBe("old");
  expect(readdirSync(path()).sort()).toEqual(["first", "second"]);
});
