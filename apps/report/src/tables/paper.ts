// Tables 1 to 7 of Pilipczuk and Ziobro's paper, in their layouts, from whatever jobs there are for them.
// The paper tells its families of Multiway Cut instances apart by name, and so does this.
import type { Stats } from "@halfcut/graph-core";
import { compareNames } from "../collections.js";
import { type Contest, type Contestant, describeTimeLimits } from "../contest.js";
import { type Instance, type Job, optimumOf } from "../dataset.js";

import { counted } from "../text.js";
import { type Column, type ColumnOf, type Table, tabulate } from "./table.js";

type Cell = string | number | null | undefined;
type Family = "maxcut" | "planted" | "sparse";

const FAMILIES: Family[] = ["maxcut", "planted", "sparse"];
const OCT_TIMES = { csp: "CSP", "csp-lb1": "CSP LB1", "csp-lb2": "CSP LB2" };
const MWC_TIMES = Object.fromEntries(
  Object.entries({ ...OCT_TIMES, impseps: "ImpSeps" }).flatMap(([name, title]) => [
    [name, title],
    [`${name}+cc`, "+CC"],
  ]),
);
/** The rules that stand for the paper's kernel, the most faithful first. */
const MATROID_RULES = ["matroid-published", "matroid"];

export function paperTables(contests: Contest[]): Table[] {
  return contests
    .map((contest) => ({ ...contest, instances: contest.instances.toSorted((a, b) => compareNames(a.name, b.name)) }))
    .flatMap((contest) =>
      contest.problem === "oct"
        ? [table1(contest), table3(contest), table4(contest)]
        : [
            table2(contest),
            tableOfPreprocessing(5, "planted", contest),
            tableOfPreprocessing(6, "sparse", contest),
            table7(contest),
          ],
    )
    .flat()
    .sort((a, b) => compareNames(a.id, b.id));
}

const about = (number: number, title: string, caption: string): Pick<Table, "id" | "title" | "caption"> => ({
  id: `paper-table-${number}`,
  title: `Table ${number}: ${title}`,
  caption,
});

function column(heading: string | Column, cell: (instance: Instance) => Cell): ColumnOf<Instance> {
  return { ...(typeof heading === "string" ? { title: heading } : heading), cell: (row) => `${cell(row) ?? ""}` };
}

const formula = (title: string, latex = title): Column => ({ title, latex: `$${latex}$` });

const NAME = column({ title: "test", isText: true }, ({ name }) => name);
const OPT = column("OPT", optimumOf);
const sizeColumns = (vertices: string, edges: string): ColumnOf<Instance>[] => [
  NAME,
  column(formula(vertices), (instance) => instance.vertices),
  column(formula(edges), (instance) => instance.edges),
];

function familyOf({ name }: Instance): Family {
  return FAMILIES.find((family) => name.includes(`${family}_`)) ?? "sparse";
}

const named = (contestants: Contestant[], algorithm: string): Contestant[] =>
  contestants.filter((contestant) => contestant.algorithm === algorithm);

function trialOf(contestants: Contestant[], algorithm: string, instance: Instance): Job | undefined {
  return named(contestants, algorithm).flatMap(({ trials }) => trials.get(instance) ?? [])[0];
}

function clock(job: Job | undefined): Cell {
  if (job?.outcome === "time-out") return "–";
  if (job?.outcome !== "solved") return job?.outcome;
  const milliseconds = Math.round(1000 * (job.seconds ?? 0));
  return `${Math.floor(milliseconds / 60_000)}:${((milliseconds % 60_000) / 1000).toFixed(3).padStart(6, "0")}`;
}

/** A column for each of the paper's algorithms that has run, and one for ours; and the instances that they fill. */
function timings({ solvers, instances }: Contest, titles: Record<string, string>) {
  const timed = Object.keys(titles).flatMap((algorithm) => named(solvers, algorithm));
  const columns = [...timed, ...named(solvers, "auto")].map(({ name, algorithm, trials }, i) => {
    const standsAlone = algorithm.endsWith("+cc") && `${timed[i - 1]?.name}+cc` !== name;
    const title = name === algorithm && !standsAlone ? (titles[algorithm] ?? name) : name;
    return column(title, (instance) => clock(trials.get(instance)));
  });
  const note = `Times are minutes:seconds, and a dash is a time-out. ${describeTimeLimits(timed)}`;
  return { columns, note, rows: instances.filter((instance) => timed.some(({ trials }) => trials.has(instance))) };
}

function table1(contest: Contest): Table[] {
  const { columns, note, rows } = timings(contest, OCT_TIMES);
  const heading = about(1, "running times for Odd Cycle Transversal", note);
  return tabulate(heading, [...sizeColumns("|V(G)|", "|E(G)|"), OPT, ...columns], rows);
}

function table7(contest: Contest): Table[] {
  const { columns, note, rows } = timings(contest, MWC_TIMES);
  const caption = `${note} +CC is the algorithm to its left, run on each connected component.`;
  const sections = FAMILIES.map((family) => rows.filter((instance) => familyOf(instance) === family));
  return tabulate(about(7, "running times for Multiway Cut", caption), [NAME, ...columns], ...sections);
}

/** A counter of the preprocessing step, from a csp solver or from a chain of rules that starts with lp. */
function preprocessed({ solvers, kernels }: Contest, instance: Instance, counter: string): number | undefined {
  const sources = [
    ...solvers.filter(({ algorithm }) => algorithm.startsWith("csp")).map(({ trials }) => ({ trials, prefix: "" })),
    ...kernels.filter(({ algorithm }) => /^lp(\+|$)/.test(algorithm)).map(({ trials }) => ({ trials, prefix: "lp." })),
  ];
  return sources.flatMap(({ trials, prefix }) => trials.get(instance)?.stats[prefix + counter] ?? [])[0];
}

function boundColumns(contest: Contest): ColumnOf<Instance>[] {
  return [
    ...sizeColumns("|V(G)|", "|E(G)|"),
    column(formula("t"), ({ terminals }) => terminals),
    column("LB1", (instance) => preprocessed(contest, instance, "lb1")),
    column("LB2", (instance) => preprocessed(contest, instance, "lb2")),
    OPT,
    column("APPX", (instance) => trialOf(contest.solvers, "appx", instance)?.size),
  ];
}

function preprocessedFamily(contest: Contest, family: Family): Instance[] {
  return contest.instances.filter(
    (instance) => familyOf(instance) === family && preprocessed(contest, instance, "lb1") !== undefined,
  );
}

const BOUNDS_NOTE =
  "LB1 and LB2 are the lower bounds of the first half-integral packing; APPX is the size by isolating cuts.";

function table2(contest: Contest): Table[] {
  const heading = about(2, "instances from Max Cut", BOUNDS_NOTE);
  return tabulate(heading, boundColumns(contest), preprocessedFamily(contest, "maxcut"));
}

function tableOfPreprocessing(number: number, family: Family, contest: Contest): Table[] {
  const counter = (name: string) => (instance: Instance) => preprocessed(contest, instance, name);
  const optimumLeft = (instance: Instance): Cell => {
    const [optimum, deleted] = [optimumOf(instance), preprocessed(contest, instance, "preDeleted")];
    return optimum === null || deleted === undefined ? null : optimum - deleted;
  };
  const rows = preprocessedFamily(contest, family);
  const resolved = rows.filter((instance) => preprocessed(contest, instance, "preNeighboursLeft") === 0).length;
  const caption =
    "Reduced: vertices put into the solution, vertices found undeletable, and terminals cut off. " +
    "Left: neighbours of terminals, the optimum, and terminals. " +
    `Preprocessing alone resolved ${resolved} of ${counted(rows.length, "instance")}.`;
  const columns = [
    ...boundColumns(contest),
    column({ group: "reduced", title: "DEL" }, counter("preDeleted")),
    column({ group: "reduced", title: "UNDEL" }, counter("preUndeletable")),
    column({ group: "reduced", title: "TERMS" }, counter("preResolvedTerminals")),
    column({ group: "left", ...formula("N(T)") }, counter("preNeighboursLeft")),
    column({ group: "left", title: "OPT" }, optimumLeft),
    column({ group: "left", title: "TERM" }, counter("preTerminalsLeft")),
  ];
  return tabulate(
    about(number, `preprocessing of ${family === "sparse" ? "sparse and other" : family} instances`, caption),
    columns,
    rows,
  );
}

/** The jobs of the matroid kernel, and the column U of the vertices that it found undeletable. */
function matroidKernel({ kernels, instances }: Contest) {
  const [kernel] = MATROID_RULES.flatMap((rule) => named(kernels, rule));
  const jobOn = (instance: Instance): Job | undefined => kernel?.trials.get(instance);
  const marked = (instance: Instance): number | undefined => jobOn(instance)?.stats.marked;
  const markedColumn = column(formula("|U|"), (instance) => {
    const outcome = jobOn(instance)?.outcome;
    return outcome === "reduced" ? marked(instance) : `${marked(instance) ?? ""} (${outcome})`.trim();
  });
  return { name: kernel?.name, rule: kernel?.algorithm, jobOn, marked, markedColumn, rows: instances.filter(jobOn) };
}

function table3(contest: Contest): Table[] {
  const { name, markedColumn, rows } = matroidKernel(contest);
  const simple = (read: (stats: Stats) => number) => (instance: Instance) => {
    const stats = trialOf(contest.kernels, "simple", instance)?.stats;
    return stats?.marked === undefined ? null : read(stats);
  };
  const caption =
    `U is what ${name} marks as undeletable. Br, Bo and Bi are what Halfcut's simple rules remove, force and mark; ` +
    "the paper has the rules of Goodrich, Horton and Sullivan there.";
  const columns = [
    ...sizeColumns("|V|", "|E|"),
    markedColumn,
    column(
      formula("|Br|", "|B_r|"),
      simple(({ removed }) => removed),
    ),
    column(
      formula("|Bo|", "|B_o|"),
      simple(({ forced }) => forced),
    ),
    column(
      formula("|Bi|", "|B_i|"),
      simple(({ marked, removed }) => Math.max(0, marked - removed)),
    ),
  ];
  const compared = named(contest.kernels, "simple").length > 0 ? rows : [];
  return tabulate(about(3, "the matroid kernel beside simple rules", caption), columns, compared);
}

function table4(contest: Contest): Table[] {
  const { name, rule, jobOn, marked, markedColumn, rows } = matroidKernel(contest);
  const approximate = (instance: Instance): number | undefined => jobOn(instance)?.stats[`${rule}.approximation`];
  const from = (read: typeof marked, derive: (value: number, instance: Instance) => number) => (instance: Instance) => {
    const value = read(instance);
    return value === undefined ? null : derive(value, instance);
  };
  const caption = `Y is the approximate solution from which ${name} starts, and U is what it marks as undeletable.`;
  const columns = [
    ...sizeColumns("|V|", "|E|"),
    column(formula("|Y|"), approximate),
    column(
      formula("8|Y|³", "8|Y|^3"),
      from(approximate, (size) => 8 * size ** 3),
    ),
    markedColumn,
    column(
      formula("|V \\ U|", "|V \\setminus U|"),
      from(marked, (count, { vertices }) => vertices - count),
    ),
  ];
  return tabulate(about(4, "the matroid kernel beside its size bound", caption), columns, rows);
}
