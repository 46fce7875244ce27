import { existsSync } from "node:fs";
import { InputError, PROBLEM_NAMES } from "@halfcut/graph-core";
import { FORMAT_VERSION, type RunPlan } from "../format.js";
import { thisMachine } from "../machine.js";
import { type BenchOptions, settingsOf } from "../options.js";
import { finishedIds, planPath, readPlan } from "../run-folder.js";
import { loadCatalogue, planAlgorithms } from "./algorithms.js";
import { planInstances } from "./instances.js";

/** The plan that the options ask for. Writes nothing. */
export async function planRun(options: BenchOptions, script: string): Promise<RunPlan> {
  const { out, onNotice } = options;
  const settings = settingsOf(options);
  const stored = existsSync(planPath(out)) ? readPlan(out) : undefined;
  if (!stored && finishedIds(out).size > 0)
    throw new InputError(`${out} has results but no run.json; choose another --out`);
  const catalogue = loadCatalogue(script, options.plugins);
  const plan: RunPlan = {
    formatVersion: FORMAT_VERSION,
    created: new Date().toISOString(),
    command: invocation(),
    directory: process.cwd(),
    settings,
    machine: thisMachine(),
    versions: catalogue.versions,
    algorithms: planAlgorithms(options, catalogue),
    ...(await planInstances(options, stored)),
  };
  requireJobs(plan, onNotice);
  return plan;
}

function invocation(): string[] {
  const [script = "node", ...args] = process.argv.slice(1);
  return [script.replace(/^.*[/\\]|\.[cm]?js$/g, ""), ...args];
}

function requireJobs({ algorithms, instances }: RunPlan, onNotice: BenchOptions["onNotice"]): void {
  const idle = algorithms.filter(({ problems }) => !instances.some(({ problem }) => problems.includes(problem)));
  const complaints = idle.map(
    ({ name, problems }) => `${name} takes only ${PROBLEM_NAMES[problems[0]]}, which no instance is`,
  );
  if (idle.length === algorithms.length)
    throw new InputError(`there is nothing to run: ${complaints[0] ?? "no algorithm is named"}`);
  for (const complaint of complaints) onNotice?.(complaint);
}
