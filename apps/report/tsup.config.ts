import { library } from "../../tsup.base.js";

export default library({ index: "src/index.ts", drawing: "src/drawing/index.ts" });
