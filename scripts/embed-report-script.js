// Bundles the script of the report's page into a module that exports it as a string. A string survives every further
// bundling, and the page needs neither a second file nor the network.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = join(fileURLToPath(import.meta.url), "../..");
const { outputFiles } = await build({
  entryPoints: [join(root, "apps/report/src/browser/main.ts")],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  conditions: ["halfcut-source"],
  write: false,
});

const licences = ["@observablehq/plot", "d3"].map(
  (name) => `${name}\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`,
);
const script = `/*! This page includes:\n\n${licences.join("\n")}*/\n${outputFiles[0].text}`;
if (/<\/script|<!--/i.test(script)) throw new Error("the bundle cannot stand inside a script element");

writeFileSync(
  join(root, "apps/report/src/page/script.generated.ts"),
  `// Generated from src/browser by \`npm run wasm\`.\nexport const SCRIPT: string = ${JSON.stringify(script)};\n`,
);
