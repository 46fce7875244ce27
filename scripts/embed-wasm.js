// Compiles each packages/*/assembly/NAME/index.ts with AssemblyScript into packages/*/src/NAME.wasm.ts, a module that
// exports the bytes. Embedded bytes need no file access, so the solvers load alike in Node, workers and browsers.
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FLAGS = "-O3 --noAssert --runtime stub --enable simd --use abort=".split(" ");
const script = fileURLToPath(import.meta.url);
const packages = join(script, "../../packages");

function isCurrent(target, folder) {
  if (!existsSync(target)) return false;
  const sources = [script, ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file))];
  return sources.every((source) => statSync(source).mtimeMs < statSync(target).mtimeMs);
}

async function compile(folder) {
  const { main } = await import("assemblyscript/asc");
  let bytes;
  const { error } = await main(["index.ts", "--baseDir", folder, "--outFile", "module.wasm", ...FLAGS], {
    stderr: process.stderr,
    writeFile: (_name, contents) => {
      bytes = contents;
    },
  });
  if (error) throw error;
  return bytes;
}

function moduleText(name, bytes) {
  return `// Generated from assembly/${name} by \`npm run wasm\`.
const base64 = "${Buffer.from(bytes).toString("base64")}";
let compiled: WebAssembly.Module | undefined;

/** The module, compiled on first use. */
export function wasmModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  compiled = new WebAssembly.Module(bytes);
  return compiled;
}
`;
}

for (const name of readdirSync(packages)) {
  const assembly = join(packages, name, "assembly");
  for (const module of existsSync(assembly) ? readdirSync(assembly) : []) {
    const target = join(packages, name, "src", `${module}.wasm.ts`);
    const folder = join(assembly, module);
    if (!isCurrent(target, assembly)) writeFileSync(target, moduleText(module, await compile(folder)));
  }
}
