import { library } from "../../tsup.base.js";

const publicEntries = { index: "src/index.ts", serve: "src/serve.ts", commands: "src/commands.ts" };

export default library(
  { ...publicEntries, bin: "src/bin.ts", script: "src/script.ts" },
  { dts: { entry: publicEntries } },
);
