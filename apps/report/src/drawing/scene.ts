// Decides what a drawing shows: which vertices, in which role and colour, and the words that explain them.
import {
  checkSolution,
  findVertices,
  type Graph,
  InputError,
  inducedSubgraph,
  maskOf,
  neighboursOf,
  PROBLEM_NAMES,
  type Problem,
  type Result,
} from "@halfcut/graph-core";
import { counted, formatCount, shorten } from "../text.js";
import { COLOURS, GREY } from "../theme.js";
import { chooseExcerpt } from "./excerpt.js";

/** How a vertex looks. */
export interface Look {
  role: "deleted" | "terminal" | "undeletable" | "plain";
  colour: string;
}

export interface Scene {
  title: string;
  notes: string[];
  legend: { look: Look; text: string }[];
  /** The part that is drawn. */
  graph: Graph;
  vertices: (Look & { label: string })[];
}

const SIDE_COLOURS = Object.values(COLOURS).filter((colour) => colour !== COLOURS.black);

export function sceneOf(problem: Problem, result: Result): Scene {
  const deleted = findVertices(problem.labels, result.solution ?? [], "deleted vertex");
  const terminals = problem.kind === "mwc" ? problem.terminals : new Int32Array();
  const shown = chooseExcerpt(problem.graph, deleted.length > 0 ? deleted : terminals);
  const graph = inducedSubgraph(problem.graph, shown);
  const allSides = result.solution ? sidesAfter(problem, deleted) : sidesOfTerminals(problem, terminals);
  const sides = shown.map((v) => allSides[v]);
  const isDeleted = maskOf(problem.graph.vertexCount, deleted);
  const isTerminal = maskOf(problem.graph.vertexCount, terminals);
  const colours = terminals.length > SIDE_COLOURS.length ? sharedColours(graph, sides) : SIDE_COLOURS;
  const vertices = shown.map((v, i): Scene["vertices"][number] => {
    const label = String(problem.labels[v]);
    if (isDeleted[v]) return { label, role: "deleted", colour: COLOURS.black };
    const role = isTerminal[v] ? "terminal" : problem.undeletable[v] ? "undeletable" : "plain";
    return { label, role, colour: colours[sides[i]] ?? GREY };
  });
  const notes = [
    `${counted(problem.graph.vertexCount, "vertex", "vertices")}, ${counted(problem.graph.edgeCount, "edge")}` +
      (problem.kind === "mwc" ? `, ${counted(terminals.length, "terminal")}.` : "."),
  ];
  if (result.reason) notes.push(`No solution: ${shorten(result.reason, 300)}.`);
  if (shown.length < problem.graph.vertexCount) notes.push(describeExcerpt(vertices, deleted.length, terminals.length));
  return { title: titleOf(problem, result), notes, legend: legendOf(problem, result, vertices), graph, vertices };
}

function sidesAfter(problem: Problem, deleted: Int32Array): Int32Array {
  const verdict = checkSolution(problem, deleted);
  if (!verdict.valid) throw new InputError(`the result is no solution of this problem: ${verdict.reason}`);
  return verdict.sides;
}

function sidesOfTerminals(problem: Problem, terminals: Int32Array): Int32Array {
  const sides = new Int32Array(problem.graph.vertexCount).fill(-1);
  for (const [side, terminal] of terminals.entries()) sides[terminal] = side;
  return sides;
}

/** With more regions than colours, each takes the colour that is rarest among the regions that it meets. */
function sharedColours(graph: Graph, sides: number[]): string[] {
  const meets = new Map(sides.filter((side) => side >= 0).map((side) => [side, new Set<number>()]));
  for (let v = 0; v < graph.vertexCount; v++) {
    const around = new Set(Array.from(neighboursOf(graph, v), (u) => sides[u]));
    for (const side of around) for (const other of around) meets.get(side)?.add(other);
  }
  const colours: string[] = [];
  const regions = [...meets].sort(([, a], [, b]) => b.size - a.size);
  for (const [turn, [side, others]] of regions.entries()) {
    const choices = SIDE_COLOURS.map((_, i) => SIDE_COLOURS[(turn + i) % SIDE_COLOURS.length]);
    const clashes = choices.map((colour) => [...others].filter((other) => colours[other] === colour).length);
    colours[side] = choices[clashes.indexOf(Math.min(...clashes))];
  }
  return colours;
}

function titleOf(problem: Problem, result: Result): string {
  const name = PROBLEM_NAMES[problem.kind];
  if (result.solution === null) return `${name}: ${result.status === "infeasible" ? "infeasible" : "not solved"}`;
  const proof = result.status === "optimal" ? "optimal" : `lower bound ${formatCount(result.lowerBound)}`;
  return `${name}: ${counted(result.size, "vertex", "vertices")} deleted, ${proof}`;
}

function describeExcerpt(vertices: Look[], deleted: number, terminals: number): string {
  const start = `Too large to draw whole: showing ${counted(vertices.length, "vertex", "vertices")}`;
  const [role, total] = deleted > 0 ? ["deleted", deleted] : ["terminal", terminals];
  if (total === 0) return `${start}.`;
  const shown = vertices.filter((vertex) => vertex.role === role).length;
  const centres = deleted > 0 ? counted(total, "deleted vertex", "deleted vertices") : counted(total, "terminal");
  return `${start}, the neighbourhood of ${shown < total ? `${formatCount(shown)} of ` : ""}the ${centres}.`;
}

function legendOf(problem: Problem, result: Result, vertices: Look[]): Scene["legend"] {
  const legend: Scene["legend"] = [];
  const add = (role: Look["role"], colour: string, text: string): void => {
    legend.push({ look: { role, colour }, text });
  };
  const shows = (role: Look["role"]): boolean => vertices.some((vertex) => vertex.role === role);
  if (shows("deleted")) add("deleted", COLOURS.black, "deleted");
  if (shows("terminal")) add("terminal", "#fff", "terminal");
  if (shows("undeletable")) add("undeletable", "#fff", "undeletable");
  if (result.solution === null) return legend;
  if (problem.kind === "oct") {
    add("plain", SIDE_COLOURS[0], "one side");
    add("plain", SIDE_COLOURS[1], "the other side");
  } else if (problem.terminals.length > SIDE_COLOURS.length) {
    add("plain", SIDE_COLOURS[0], "reaches the terminal of its colour (colours repeat)");
  } else {
    for (const [side, terminal] of problem.terminals.entries()) {
      add("plain", SIDE_COLOURS[side], `reaches ${shorten(String(problem.labels[terminal]), 24)}`);
    }
  }
  if (vertices.some((vertex) => vertex.colour === GREY)) add("plain", GREY, "reaches no terminal");
  return legend;
}
