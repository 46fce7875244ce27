// Runs the parts of the study one after another, and reports on them together.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { disagreements, runBenchmark, terminalProgress } from "@halfcut/bench-cli";
import { InputError } from "@halfcut/graph-core";
import { writeReport } from "@halfcut/report";
import { BENCH_SCRIPT } from "../bench-script.js";
import { writePaperSuite } from "../suites.js";
import { GENERATED, PARTS, type Selection } from "./parts.js";

export interface StudyOptions {
  out: string;
  /** A folder with the public instances. */
  instances?: string;
  quick: boolean;
  /** Keeps the instances whose names contain one of these. */
  only?: string[];
  timeLimit: number;
  jobs: number;
}

const MEMORY_LIMIT_MB = 4096;
const INSTANCE_EXTENSION = /(\.(graph|sparse|dgf|mwc|gr|col|txt|edgelist|mtx))?(\.gz)?$/i;

/** Runs or resumes the study. Returns the path of its report, and the disagreements between its results. */
export async function runStudy(options: StudyOptions): Promise<{ report: string; faults: string[] }> {
  const { out, timeLimit, jobs } = options;
  const given = options.instances === undefined ? [] : publicInstances(options.instances);
  const generated = await writePaperSuite(join(out, "instances"), {
    only: (name) => isChosen(name, GENERATED, options),
    onNotice: (notice) => console.error(`generating ${notice}`),
  });
  const parts = PARTS.map((part) => {
    const candidates = part.instances === GENERATED ? generated : given;
    const paths = candidates.filter((path) => isChosen(nameOf(path), part.instances, options));
    return { ...part, paths, folder: join(out, part.name) };
  }).filter(({ paths }) => paths.length > 0);
  if (parts.length === 0) throw new InputError(`--only ${options.only} matches no instance of the study`);

  const faults: string[] = [];
  for (const [i, { name, algorithms, paths, folder }] of parts.entries()) {
    console.error(`part ${i + 1} of ${parts.length}: ${name}`);
    const limits = { timeLimit, memoryLimit: MEMORY_LIMIT_MB, jobs };
    const run = await runBenchmark({
      script: BENCH_SCRIPT,
      paths,
      out: folder,
      algorithms,
      ...limits,
      ...terminalProgress(),
    });
    faults.push(...disagreements(run));
  }

  const report = join(out, "report.html");
  const title = `The paper's experiments, repeated${options.quick ? " (quick)" : ""}`;
  const folders = parts.map(({ folder }) => folder);
  writeReport(folders, report, { title, exportTo: join(out, "export") });
  return { report, faults };
}

function isChosen(name: string, selection: Selection, { quick, only }: StudyOptions): boolean {
  return (quick ? selection.quick : selection.full).test(name) && (only?.some((part) => name.includes(part)) ?? true);
}

const nameOf = (path: string): string => basename(path).replace(INSTANCE_EXTENSION, "");

/** The files anywhere under `folder` that have the name of an instance which is not generated. */
function publicInstances(folder: string): string[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) throw new InputError(`there is no folder ${folder}`);
  const selections = PARTS.map((part) => part.instances).filter((selection) => selection !== GENERATED);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !nameOf(path).includes(".") && selections.some(({ full }) => full.test(nameOf(path))))
    .map((path) => join(folder, path))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (paths.length > 0) return paths.sort();
  throw new InputError(
    `${folder} has no file named as in the paper, such as aa10.graph, gka_20.sparse or sparse_hex_3.dgf`,
  );
}
