// Runs publint on every package, and attw on those with types. Build first.
import { spawnSync } from "node:child_process";
import { ROOT, workspacesOf } from "./workspaces.js";

function passes(...args) {
  const { status, stdout, stderr } = spawnSync("npx", args, { cwd: ROOT, encoding: "utf8" });
  if (status !== 0) console.error(stdout + stderr);
  return status === 0;
}

for (const { folder, manifest } of workspacesOf()) {
  const linted = passes("publint", "--strict", folder);
  // The profile leaves out Node 10, which knows no `exports`.
  const typed = !manifest.exports || passes("attw", "--pack", folder, "--profile", "node16");
  console.log(`${manifest.name}: ${linted && typed ? "fine" : "FAILED"}`);
  if (!linted || !typed) process.exitCode = 1;
}
