import { DIFFER, EQUAL, forEachEdge, isInputError } from "@halfcut/graph-core";
import { readProblem } from "../src/index.js";

/** A problem by its labels alone, so that two compare equal whatever their order of vertices. */
export function summarise(problem) {
  const labels = problem.labels.map(String);
  const edges = [];
  forEachEdge(problem.graph, (u, v, sign) => {
    const ends = [labels[u], labels[v]].sort();
    if (sign & DIFFER) edges.push(ends.join("~"));
    if (sign & EQUAL) edges.push(ends.join("="));
  });
  return {
    vertices: labels.toSorted(),
    edges: edges.sort().join(" "),
    terminals: Array.from(problem.terminals ?? [], (v) => labels[v]).sort(),
    undeletable: labels.filter((_, v) => problem.undeletable[v]).sort(),
  };
}

/** The summary of a file, with its format and its notices in one string. */
export function read(data, options = {}, kind = "auto") {
  const { problem, format, notices } = readProblem(data, kind, { name: "f", ...options });
  return { ...summarise(problem), format, notices: notices.join("\n") };
}

/** The message with which a file is refused. */
export function refusal(data, options = {}) {
  let found: unknown;
  try {
    found = read(data, options);
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
  throw new Error(`the file was accepted as ${JSON.stringify(found)}`);
}
