import { library } from "../../tsup.base.js";

const entries = { index: "src/index.ts", drawing: "src/drawing/index.ts", command: "src/command.ts" };

export default library({ ...entries, main: "src/main.ts" }, { dts: { entry: entries } });
