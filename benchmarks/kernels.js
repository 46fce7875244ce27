// The figures of docs/kernels.md. Run `npm run build` first.
//   node benchmarks/kernels.js marks INSTANCES          what each rule leaves, and what the matroid marks alone
//   node benchmarks/kernels.js solving INSTANCES        the time to solve an instance and its kernels
//   node benchmarks/kernels.js elimination              the elimination loop against the same loop in JavaScript
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { cspSolvers, lpReduction } from "@halfcut/csp-0-1-all";
import { Random, solve } from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";
import { chainRules, degreeReduction, eliminate, field, matroidReduction } from "@halfcut/matroid-kernel";
import { multiwayCutReduction, multiwayCutSolver } from "@halfcut/multiway-cut";
import { oddCycleTransversalReduction, oddCycleTransversalSolver } from "@halfcut/odd-cycle-transversal";

const [table, folder] = process.argv.slice(2);
const simple = chainRules([multiwayCutReduction, oddCycleTransversalReduction, degreeReduction], "simple");
const reduce = (rules, problem, options) => chainRules(rules).reduce(problem, options);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printHead(cells) {
  printRow(cells);
  printRow(cells.map(() => "---"));
}

function timed(work) {
  const started = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - started) / 1000 };
}

/** The problems in a folder such as mwc/paper, or the one in a file. */
function load(path) {
  const names = path.includes(".") ? [""] : readdirSync(join(folder, path)).filter((name) => !name.endsWith(".info"));
  const kind = path.slice(0, 3);
  return Promise.all(names.map(async (name) => (await loadProblem(join(folder, path, name), kind, {})).problem));
}

async function marks() {
  const paper = readdirSync(join(folder, "mwc/paper")).map((name) => `mwc/paper/${name}`);
  const groups = ["mwc/sparse", "mwc/clustered", "mwc/maxcut", "mwc/planted"];
  groups.push("oct/wernicke", "oct/networks", "oct/beasley", "oct/gka");
  const chains = [[], [simple], [simple, lpReduction], [simple, lpReduction, simple]];
  chains.push([simple, lpReduction, matroidReduction]);
  printHead([
    "Instances",
    "Input",
    ...chains.slice(1).map((rules) => chainRules(rules).name),
    "Inner",
    "Wedge",
    "Published",
  ]);
  for (const path of [...paper, ...groups]) {
    const problems = await load(path);
    const total = (rules, key, options) => sum(problems.map((p) => reduce(rules, p, options).stats[key] ?? 0));
    const alone = problems.map((problem) => reduce([matroidReduction], problem).stats);
    printRow([
      problems.length > 1 ? `${path} (${problems.length})` : basename(path, ".dgf"),
      ...chains.map((rules) => total(rules, "deletable")),
      ...["matroid.inner", "matroid.innerMarked"].map((key) => sum(alone.map((stats) => stats[key]))),
      total([matroidReduction], "matroid.innerMarked", { construction: "published" }),
    ]);
  }

  const graphs = (await load("oct/wernicke")).filter((problem) => solve(oddCycleTransversalSolver, problem).size > 0);
  console.log(`\nMean share of the vertices marked on Wernicke's ${graphs.length} graphs that are not bipartite:`);
  for (const [name, rule, options] of [
    ["published", matroidReduction, { construction: "published" }],
    ["wedge", matroidReduction],
    ["degree", degreeReduction],
    ["simple", simple],
  ]) {
    const shares = graphs.map((problem) => reduce([rule], problem, options).stats.marked / problem.graph.vertexCount);
    console.log(`${name} ${((100 * sum(shares)) / shares.length).toFixed(1)}%`);
  }
}

async function solving() {
  const timeLimit = 2;
  const branching = cspSolvers.find(({ name }) => name === "csp-lb2");
  const paths = ["clh-10-1_3", "fvs056_4"].map((name) => `mwc/paper/sparse_${name}.dgf`);
  paths.push("mwc/sparse/sparse_minnesota_5.dgf", "mwc/frontier/mesh_500_0.dgf");
  paths.push("oct/wernicke/aa41.graph", "oct/networks/iscas89-s1238.txt.gz");
  printHead(["Instance", "Solver", "Input", "After simple+lp", "After all three", "The matroid rule itself"]);
  for (const path of paths) {
    const [problem] = await load(path);
    const simplified = reduce([simple, lpReduction], problem).problem;
    const { result: kernel, seconds } = timed(() => matroidReduction.reduce(simplified).problem);
    for (const solver of [problem.kind === "oct" ? oddCycleTransversalSolver : multiwayCutSolver, branching]) {
      // The first search warms up the compiler.
      solve(solver, problem, { timeLimit: 0.2 });
      const times = [problem, simplified, kernel].map((instance) => {
        const { status, seconds } = solve(solver, instance, { timeLimit });
        return status === "optimal" ? seconds.toFixed(3) : `> ${timeLimit}`;
      });
      printRow([basename(path).replace(/\..*/, ""), solver.name, ...times, seconds.toFixed(3)]);
    }
  }
}

function elimination() {
  const size = 600;
  const random = new Random(1);
  const entry = () => field.fromInteger(random.uint32() * 2 ** 18 + random.below(2 ** 18));
  const rows = Array.from({ length: size }, () => Float64Array.from({ length: size }, entry));
  eliminate(rows);
  const nanoseconds = (work) => ((1e9 * timed(work).seconds) / (size ** 3 / 3)).toFixed(1);
  console.log(`WebAssembly: ${nanoseconds(() => eliminate(rows))} ns per multiply-add`);
  console.log(`JavaScript: ${nanoseconds(() => eliminateInDoubles(rows))} ns per multiply-add`);
}

/** For a matrix of full rank whose pivots are on the diagonal. */
function eliminateInDoubles(rows) {
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j < i; j++) addMultipleInDoubles(row, rows[j], row[j], j + 1);
    const scale = field.subtract(0, field.invert(row[i]));
    for (let j = i; j < row.length; j++) row[j] = field.multiply(row[j], scale);
  }
}

/** y += c·x, with all that depends on c taken out of the loop, and one reduction per entry. */
function addMultipleInDoubles(y, x, c, from) {
  const half = 2 ** 25;
  const prime = 2 ** 50 - 27;
  const d = field.multiply(c, half);
  const c1 = Math.floor(c / half);
  const c0 = c - c1 * half;
  const d1 = Math.floor(d / half);
  const d0 = d - d1 * half;
  for (let j = from; j < y.length; j++) {
    const x1 = Math.floor(x[j] / half);
    const x0 = x[j] - x1 * half;
    const high = c1 * x0 + d1 * x1;
    const high1 = Math.floor(high / half);
    const total = 27 * high1 + (high - high1 * half) * half + c0 * x0 + d0 * x1 + y[j];
    const folded = total - Math.floor(total / 2 ** 50) * prime;
    y[j] = folded >= prime ? folded - prime : folded;
  }
}

const run = { marks, solving, elimination }[table];
if (run && (folder || run === elimination)) await run();
else {
  console.error("usage: node benchmarks/kernels.js marks INSTANCES | solving INSTANCES | elimination");
  process.exitCode = 2;
}
