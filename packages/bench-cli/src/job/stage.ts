// Gets an instance ready for its jobs: the supervisor's own copy of the problem, and the file that solvers are given.
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { forEachEdge, GraphBuilder, type Problem, Random } from "@halfcut/graph-core";
import { loadProblem, writeFileAtomically } from "@halfcut/graph-io/node";
import type { Instance } from "../format.js";
import { sha256Of } from "../hash.js";

export interface StagedInstance {
  readonly instance: Instance;
  readonly problem: Problem;
  readonly file: string;
  /** The label that each vertex of `problem` has in `file`. */
  readonly givenLabels: readonly string[];
}

export async function stage(instance: Instance, folder: string, shuffle: number | null): Promise<StagedInstance> {
  const { path, sha256 } = instance;
  if (sha256Of(path) !== sha256) throw new Error(`${path} has changed since the run was planned`);
  const { problem } = await loadProblem(path, instance.problem);
  if (shuffle === null) return { instance, problem, file: path, givenLabels: problem.labels };

  const random = new Random(shuffle);
  const place = random.shuffle(Int32Array.from(problem.labels, (_, v) => v));
  const file = join(folder, "shuffled", `${sha256.slice(0, 16)}-${problem.kind}-${shuffle}.dgf`);
  if (!existsSync(file)) {
    const { writeProblem } = await import("@halfcut/graph-io");
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomically(file, reorderEdges(writeProblem(renumbered(problem, place), "dimacs"), random));
  }
  return { instance, problem, file, givenLabels: Array.from(place, (v) => String(v + 1)) };
}

/** Vertex `v` becomes vertex `place[v]`, and the labels count from 1. */
function renumbered(problem: Problem, place: Int32Array): Problem {
  const builder = new GraphBuilder(problem.graph.edgeCount);
  forEachEdge(problem.graph, (u, v, sign) => builder.addEdge(place[u], place[v], sign));
  const undeletable = new Uint8Array(place.length);
  for (let v = 0; v < place.length; v++) undeletable[place[v]] = problem.undeletable[v];
  const common = {
    graph: builder.build(place.length),
    labels: Array.from(place, (_, v) => String(v + 1)),
    undeletable,
  };
  if (problem.kind === "oct") return { ...common, kind: "oct" };
  return { ...common, kind: "mwc", terminals: problem.terminals.map((v) => place[v]).sort() };
}

function reorderEdges(dimacs: string, random: Random): string {
  const isEdge = (line: string): boolean => line.startsWith("e ");
  const lines = dimacs.split("\n");
  const edges = random.shuffle(lines.filter(isEdge));
  return lines.map((line) => (isEdge(line) ? edges.pop() : line)).join("\n");
}
