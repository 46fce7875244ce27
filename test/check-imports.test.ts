import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENV, scratch } from "../apps/cli/test/command.js";
import { ROOT } from "../scripts/workspaces.js";

test("the import check names each kind of fault", () => {
  const path = scratch();
  const addPackage = (name, dependencies, imports) => {
    mkdirSync(path(`packages/${name}/src`), { recursive: true });
    const manifest = { name: `@halfcut/${name}`, exports: { ".": {} }, dependencies };
    writeFileSync(path(`packages/${name}/package.json`), JSON.stringify(manifest));
    writeFileSync(path(`packages/${name}/src/index.ts`), imports.map((from) => `import "${from}";\n`).join(""));
  };
  addPackage("graph-core", { "@halfcut/mine": "1" }, ["@halfcut/mine"]);
  addPackage("mine", { "@halfcut/graph-core": "1", outside: "1" }, [
    "@halfcut/graph-core",
    "@halfcut/graph-core/src/index.js",
    "../../graph-core/src/index.js",
    "outside",
    "undeclared",
    "node:fs",
  ]);
  const script = join(ROOT, "scripts/check-imports.js");
  const { status, stderr } = spawnSync(process.execPath, [script, path()], { encoding: "utf8", env: ENV });
  expect(status).toBe(1);
  expect(stderr.trim().replace(/^\S+ /gm, "").split("\n")).toEqual([
    '"@halfcut/mine" points the wrong way',
    '"@halfcut/graph-core/src/index.js" is not a public entry',
    '"../../graph-core/src/index.js" leaves its package',
    '"outside" is an outside dependency of an algorithm package',
    '"undeclared" is not among the dependencies',
    '"node:fs" needs Node',
  ]);
});
