// Publishes each package whose version the registry lacks, after checking what would be published.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT, workspacesOf } from "./workspaces.js";

const run = (command, ...args) => execFileSync(command, args, { cwd: ROOT, stdio: "inherit" });

if (readdirSync(join(ROOT, ".changeset")).some((file) => file.endsWith(".md"))) {
  console.error("There are pending changesets. Run `npm run release:version` and commit first.");
  process.exit(1);
}

run("npm", "run", "build");
run("npm", "run", "check:packages");

// Provenance is accepted only from the repository that a manifest names, and only the workflow knows its own.
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
for (const { folder, manifest } of server && repository ? workspacesOf() : []) {
  const fields = [`url=git+${server}/${repository}.git`, "type=git", `directory=${relative(ROOT, folder)}`];
  run("npm", "pkg", "set", ...fields.map((field) => `repository.${field}`), "--workspace", manifest.name);
}

run("npx", "changeset", "publish");
