// Runs the examples of the READMEs against the built packages, and follows the links of all pages.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { ENV, halfcut, scratch } from "../apps/cli/test/command.js";
import { ROOT, workspacesOf } from "../scripts/workspaces.js";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const readmeOf = ({ folder }) => relative(ROOT, join(folder, "README.md"));
const blocksOf = (page, language) => [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))];
const squeezed = (text) => text.replace(/\s+/g, " ").trim();
const workspaces = workspacesOf();

test.each(["README.md", ...workspaces.filter(({ manifest }) => manifest.exports).map(readmeOf)])(
  "the examples in %s print what they say",
  (page) => {
    const examples = blocksOf(page, "js");
    expect(examples.length).toBeGreaterThan(0);
    for (const [, code] of examples) {
      const path = scratch({ "example.mjs": code });
      symlinkSync(join(ROOT, "node_modules"), path("node_modules"), "junction");
      const options = { cwd: path(), env: { ...ENV, NO_COLOR: "1", FORCE_COLOR: undefined }, encoding: "utf8" };
      const { status, stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], options);
      expect(status, stderr).toBe(0);
      const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, output]) => squeezed(output));
      for (const output of promised) expect(squeezed(stdout)).toContain(output);
    }
  },
);

test.each(["README.md", "apps/cli/README.md"])("the transcripts in %s are what the command prints", (page) => {
  const transcripts = blocksOf(page, "console");
  expect(transcripts.length).toBeGreaterThan(0);
  const timeless = (text) => text.replace(/[\d.]+ s\b/g, "T");
  for (const [, transcript] of transcripts) {
    const [, piped = "", command, output] = /^\$ (?:printf '(.*)' \| )?.*?halfcut ([^\n]*)\n(.*)$/s.exec(transcript);
    const { stdout } = halfcut(command.split(" "), { cwd: ROOT, input: piped.replaceAll("\\n", "\n") });
    expect(timeless(stdout)).toBe(timeless(output));
  }
});

test("every link between the pages leads to a file", () => {
  const manual = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  const pages = ["README.md", "CONTRIBUTING.md", ...manual.map((file) => `docs/${file}`), ...workspaces.map(readmeOf)];
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\((?!https?:|#)([^)#\s]+)/g),
    ]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});
