// From the paths that were given to the instances of a plan.
import { InputError, isInputError, type ProblemKind } from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";
import type { Instance, RunPlan, SkippedFile } from "../format.js";
import { sha256Of } from "../hash.js";
import type { BenchOptions } from "../options.js";
import { sizeOf } from "../problem-size.js";
import { findFiles, uniqueNames } from "./find-files.js";
import { readOptFile, readTable } from "./known.js";

type Contents = Omit<Instance, "name" | "path" | "known">;
type InstanceFile = Contents & { readonly path: string };
type Planned = Pick<RunPlan, "instances" | "skipped">;

export async function planInstances(options: BenchOptions, stored: RunPlan | undefined): Promise<Planned> {
  const { paths, expected = [], onNotice } = options;
  const tables = await Promise.all(expected.map(readTable));
  const { files, skipped } = await readFiles(options, stored);
  if (files.length === 0) throw new InputError(`there is no instance in ${paths.join(", ")}`);
  for (const [i, table] of tables.entries()) {
    if (!files.some(({ path }) => table(path))) onNotice?.(`${expected[i]} has a value for none of the instances`);
  }
  const names = uniqueNames(files.map(({ path }) => path));
  const instances: Instance[] = [];
  for (const [i, file] of files.entries()) {
    const sources = file.terminalsIgnored
      ? []
      : [await readOptFile(file.path), ...tables.map((table) => table(file.path))];
    instances.push({ ...file, name: names[i], known: sources.filter((bounds) => bounds !== undefined) });
  }
  return { instances, skipped };
}

/** A file whose bytes `stored` knows is not parsed again, which makes resuming quick. */
async function readFiles(
  options: BenchOptions,
  stored: RunPlan | undefined,
): Promise<{ files: InstanceFile[]; skipped: SkippedFile[] }> {
  const { paths, out, expected = [], problem, onNotice = () => {} } = options;
  const reusable = stored?.settings.problem === (problem ?? null) ? stored.instances : [];
  const contentsByHash = new Map<string, Contents>(reusable.map((instance) => [instance.sha256, instance]));
  const remark = oncePerKind(onNotice);
  const files: InstanceFile[] = [];
  const skipped: SkippedFile[] = [];
  for (const { path, named } of findFiles(paths, [out, ...expected])) {
    try {
      const sha256 = sha256Of(path);
      const contents = contentsByHash.get(sha256) ?? { sha256, ...(await contentsOf(path, problem, remark)) };
      contentsByHash.set(sha256, contents);
      files.push({ ...contents, path });
    } catch (error) {
      if (!isInputError(error)) throw error;
      const reason = forTheRunner(error.message);
      if (named) throw new InputError(reason, { cause: error });
      skipped.push({ path, reason });
      onNotice(`left out: ${reason}`);
    }
  }
  return { files, skipped };
}

type Remark = (path: string, notice: string) => void;

async function contentsOf(
  path: string,
  wanted: ProblemKind | undefined,
  remark: Remark,
): Promise<Omit<Contents, "sha256">> {
  const natural = await loadProblem(path, "auto");
  const overridden = wanted !== undefined && wanted !== natural.problem.kind;
  if (overridden && wanted === "mwc") throw new InputError(`${path} has no terminals, which Multiway Cut needs`);
  const { problem, notices } = overridden ? await loadProblem(path, wanted) : natural;
  for (const notice of notices) remark(path, forTheRunner(notice));
  return { problem: problem.kind, ...sizeOf(problem), ...(overridden && { terminalsIgnored: true }) };
}

/** A reader's advice may name a flag, but every solver gets the file as it is, so the runner has none for reading. */
function forTheRunner(message: string): string {
  const namesFlag = /\s--(columns|format|index|drop-loops|terminals)\b/.test(message);
  return namesFlag ? `${message} (a flag of halfcut convert: convert the file first)` : message;
}

/** A folder of like files would otherwise give the same notice hundreds of times. */
function oncePerKind(onNotice: (notice: string) => void): Remark {
  const counts = new Map<string, number>();
  return (path, notice) => {
    const kind = notice.replace(path, "").replace(/\d+/g, "");
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    if (count <= 2) onNotice(count === 1 ? notice : `${notice} (not repeated for further files)`);
  };
}
