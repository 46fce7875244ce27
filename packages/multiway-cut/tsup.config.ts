import { library } from "../../tsup.base.js";

export default library({
  index: "src/index.ts",
  threads: "src/threads/index.ts",
  "multiway-cut-worker": "src/threads/worker.ts",
});
