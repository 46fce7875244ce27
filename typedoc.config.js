// One program over the source of every public entry, so that links between packages resolve.
import { publicEntries, workspacesOf } from "./scripts/workspaces.js";

export default {
  name: "Halfcut",
  entryPoints: workspacesOf().flatMap((workspace) => publicEntries(workspace).map(({ source }) => source)),
  out: "docs/api",
  readme: "none",
  disableSources: true,
  excludePrivate: true,
  excludeExternals: true,
  validation: { notDocumented: true, notExported: true, invalidLink: true },
  treatWarningsAsErrors: true,
};
