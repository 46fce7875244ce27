import { defineConfig } from "tsup";

/** The build of a library: ESM, CommonJS and types for each entry, given as `{ name: source file }`. */
export function library(entry, overrides = {}) {
  return defineConfig({
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    clean: true,
    shims: true,
    // The entries of one package share their classes, so that `instanceof` holds between them.
    splitting: true,
    removeNodeProtocol: false,
    ...overrides,
    // The types are checked once, for all packages, by `npm run typecheck`.
    dts: { ...overrides.dts, compilerOptions: { noCheck: true } },
  });
}
