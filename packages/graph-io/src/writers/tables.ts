// The formats with one edge a row, by its labels.
import { InputError, isInputError } from "@halfcut/graph-core";
import Papa from "papaparse";
import { readProblem } from "../read.js";
import { EDGE_LIST_MARK, excerpt } from "../source.js";
import { guardCell } from "../text/formula.js";
import type { Writer, Writing } from "./writing.js";

/** A plain list. If it could be taken for anything else, its first line says that it is one. */
export const writeEdgeList: Writer = (writing) => {
  const lines = writing.commentLines("#").concat(blankSeparated(writing));
  return readsAsEdgeList(lines.join("\n"), writing) ? [lines] : [EDGE_LIST_MARK, lines];
};

/** A list below `n m`. */
export const writeCounted: Writer = (writing) => {
  const lines = blankSeparated(writing);
  const vertices = writing.labels.length - (countedKeepsIsolated(writing) ? 0 : writing.isolated.length);
  return [`${vertices} ${lines.length}`, lines];
};

/** Whether a reader can tell the labels of the isolated vertices from the count alone. */
export function countedKeepsIsolated({ labels, isolated }: Writing): boolean {
  const present = new Set(labels);
  const first = present.has("0") && !isolated.includes(labels.indexOf("0")) ? 0 : 1;
  return labels.every((_, index) => present.has(String(first + index)));
}

/** CSV or TSV, with a header. */
export function delimitedWriter(delimiter: string): Writer {
  return (writing) => {
    const cells = writing.labels.map((label) => {
      if (label === "" || label.includes("\r")) throw unwritable(label);
      const cell = guardCell(label);
      const quotes = cell !== label || /^[#%/\s]|\s$/.test(label);
      return Papa.unparse([[cell]], { delimiter, quotes });
    });
    return [`source${delimiter}target`, writing.edgeLines((u, v) => cells[u] + delimiter + cells[v])];
  };
}

function blankSeparated(writing: Writing): string[] {
  const words = writing.labels.map((label) => {
    if (label === "" || /[\r\n]/.test(label)) throw unwritable(label);
    return /^[#%/<*]|[\s,;|"([{]|[^ -\uffff]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label;
  });
  return writing.edgeLines((u, v) => `${words[u]} ${words[v]}`);
}

function readsAsEdgeList(text: string, { graph, labels, isolated }: Writing): boolean {
  try {
    const { problem, format } = readProblem(text, "oct");
    const known = new Set(labels);
    const hasSameSize =
      problem.graph.edgeCount === graph.edgeCount && problem.labels.length === known.size - isolated.length;
    return format === "edgelist" && hasSameSize && problem.labels.every((label) => known.has(label));
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function unwritable(label: string): InputError {
  return new InputError(`this format cannot hold the label ${excerpt(label)}; dimacs and json can`);
}
