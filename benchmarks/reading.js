// How fast files are read, each in a fresh process, beside a plain reader that splits lines and keeps labels in a Map.
// The time covers the whole way from the path to the graph; the memory is the process's peak. Build first.
//
//   node benchmarks/reading.js [EDGES [CASE...]]
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { GraphBuilder, Random } from "@halfcut/graph-core";
import { loadProblem } from "@halfcut/graph-io/node";

const EDGES_PER_VERTEX = 4;

const CASES = {
  numeric: { line: (u, v) => `${u} ${v}` },
  split: { line: (u, v) => `${u} ${v}`, reader: "split" },
  gzipped: { line: (u, v) => `${u} ${v}`, gzip: true },
  "large-numbers": { line: (u, v) => `${u * 1_000_003} ${v * 1_000_003}` },
  dimacs: { header: (n, m) => `p edge ${n} ${m}`, line: (u, v) => `e ${u} ${v}` },
  csv: { header: () => "source,target", line: (u, v) => `${u},${v}` },
  words: { line: (u, v) => `n${u} n${v}` },
  "quoted-csv": { header: () => '"source","target"', line: (u, v) => `"n${u}","n${v}"` },
};

const READERS = {
  halfcut: async (path) => (await loadProblem(path, "oct")).problem.graph,
  split(path) {
    const numbers = new Map();
    const vertex = (label) => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1;
    const builder = new GraphBuilder();
    for (const line of readFileSync(path, "utf8").trimEnd().split("\n")) {
      const [u, v] = line.split(" ");
      builder.addEdge(vertex(u), vertex(v));
    }
    return builder.build(numbers.size);
  },
};

/** Random edges in random order, which is the worst for the processor's caches. */
function writeCase(path, { header, line, gzip }, edges) {
  const random = new Random(1);
  const n = Math.ceil(edges / EDGES_PER_VERTEX);
  writeFileSync(path, header ? `${header(n, edges)}\n` : "");
  for (let left = edges; left > 0; left -= 100_000) {
    const lines = Array.from({ length: Math.min(left, 100_000) }, () => {
      const u = random.below(n);
      return line(1 + u, 1 + ((u + 1 + random.below(n - 1)) % n));
    });
    appendFileSync(path, `${lines.join("\n")}\n`);
  }
  if (gzip) writeFileSync(path, gzipSync(readFileSync(path), { level: 1 }));
}

async function measure(reader, path) {
  const start = performance.now();
  const { edgeCount } = await READERS[reader](path);
  const seconds = Number(((performance.now() - start) / 1000).toFixed(2));
  console.log(JSON.stringify({ edges: edgeCount, seconds, MB: Math.round(peakKilobytes() / 1000) }));
}

/** On Linux, `maxRSS` would start from the parent's. */
function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}

function compare(edges, names) {
  const folder = mkdtempSync(join(tmpdir(), "halfcut-reading-"));
  try {
    const rows = names.map((name) => {
      const path = join(folder, name);
      writeCase(path, CASES[name], edges);
      const command = [fileURLToPath(import.meta.url), "--measure", CASES[name].reader ?? "halfcut", path];
      return [name, JSON.parse(execFileSync(process.execPath, command))];
    });
    console.table(Object.fromEntries(rows));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [first = "1000000", ...rest] = process.argv.slice(2);
if (first === "--measure") await measure(...rest);
else if (Number(first) >= 10 && rest.every((name) => Object.hasOwn(CASES, name))) {
  compare(Number(first), rest.length > 0 ? rest : Object.keys(CASES));
} else {
  console.error(
    `Usage: node benchmarks/reading.js [EDGES [CASE...]], with cases among ${Object.keys(CASES).join(", ")}`,
  );
  process.exitCode = 2;
}
