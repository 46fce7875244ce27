// Compiles each packages/*/assembly/NAME/index.ts with AssemblyScript into packages/*/src/NAME.wasm.ts, a module that
// holds the bytes and instantiates them. It reads no file, so the solvers load alike in Node, workers and browsers.
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FLAGS = "-O3 --noAssert --runtime stub --enable simd --use abort= --disableWarning 112".split(" ");
const NO_ADDRESS_SPACE =
  "WebAssembly could not reserve its memory. If address space is limited (ulimit -v), " +
  "start Node with --disable-wasm-trap-handler, or raise the limit";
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

// Compiled on first use.
function wasmModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  compiled = new WebAssembly.Module(bytes);
  return compiled;
}

/** The exports of a new instance. */
export function instantiate<Exports>(imports?: WebAssembly.Imports): Exports {
  return reserving(() => new WebAssembly.Instance(wasmModule(), imports)).exports as Exports;
}

/** A memory for the module to import. */
export function createMemory(descriptor: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  return reserving(() => new WebAssembly.Memory(descriptor));
}

function reserving<T>(create: () => T): T {
  try {
    return create();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new RangeError(${JSON.stringify(NO_ADDRESS_SPACE)}, { cause });
  }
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
