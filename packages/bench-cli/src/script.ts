// The script of a runner that has no algorithms of its own, only plugins and commands.
import { version } from "../package.json";
import { serveBenchmark } from "./serve.js";

void serveBenchmark({ versions: { "@halfcut/bench-cli": version } });
