// Runs the built command, as a user would. Build first: `npm run build:cli`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/halfcut.js", import.meta.url));

// Loading extra certificates would be most of each start.
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Returns `{ status, stdout, stderr }`. */
export function halfcut(args, options = {}) {
  return spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8", env: ENV, maxBuffer: 2 ** 28, ...options });
}

/** A folder with the given `{ name: content }` files, which lasts for one test. Returns a function from name to path. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "halfcut-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name = "") => join(folder, name);
}
