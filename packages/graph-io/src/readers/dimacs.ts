// DIMACS in its common dialects, PACE (the same without the letter before an edge), and Halfcut's own additions.
import { EQUAL } from "@halfcut/graph-core";
import { NumberedDraft } from "../numbered-draft.js";
import { counted, excerpt, type FileGraph, firstRepeat, type Source } from "../source.js";
import { Lines } from "../text/lines.js";
import { PlainPairs } from "../text/plain-pairs.js";

/** The comment that announces label lines, followed by their version. Other files' comments are never taken for labels. */
export const LABELS_COMMENT = "halfcut labels";
export const LABELS_VERSION = 1;

/** A file that is cut off at exactly half its edges by chance is too rare to refuse, from this many edges on. */
const EDGES_TO_TRUST_HALF = 100;

const LETTER_E = 0x65;

/** Reads DIMACS or PACE. */
export function readDimacs(source: Source): FileGraph {
  const lines = new Lines(source);
  const labels = new LabelLines();
  const draft = readHeader(lines, labels);
  const headerLine = lines.line;
  // The numbers 0 and n tell where the numbering starts, so they take the slow way.
  const inner = { least: 1, most: draft.vertexCount - 1 };
  const [lettered, bare] = [new PlainPairs({ ...inner, letter: LETTER_E }), new PlainPairs(inner)];
  let endsWithEdge = true;
  while (lines.next()) {
    if (lines.letter === "c") {
      labels.read(lines);
      continue;
    }
    const edgesBefore = draft.listedEdges;
    readLine(lines, draft);
    endsWithEdge = draft.listedEdges > edgesBefore;
    const pairs = lines.letter === "e" ? lettered : bare;
    if (endsWithEdge) while (lines.skim(pairs)) draft.addPairs(pairs);
  }
  const file = draft.finish();
  checkEdgeCount(source, headerLine, draft, file, endsWithEdge);
  return labels.apply(source, file, draft.first);
}

/** Whether the line is a comment. Some files leave out the blank after the `c`. */
export function isDimacsComment(lines: Lines): boolean {
  return lines.letter === "c" || /^c/i.test(lines.field(0));
}

function readHeader(lines: Lines, labels: LabelLines): NumberedDraft {
  while (lines.next()) {
    if (isDimacsComment(lines)) {
      labels.read(lines);
      continue;
    }
    if (/^w?cnf$/i.test(lines.field(1))) throw lines.error("this is a formula in DIMACS CNF, not a graph");
    const sizes = lines.wholeNumber(1) < 0 ? 2 : 1;
    const [vertices, edges] = [lines.wholeNumber(sizes), lines.wholeNumber(sizes + 1)];
    if (lines.letter !== "p" || vertices < 0 || edges < 0 || lines.width > sizes + 2) {
      throw lines.expected('the header "p edge VERTICES EDGES" (for a plain list of edges, use --format edgelist)');
    }
    return new NumberedDraft(lines, vertices, edges);
  }
  throw lines.source.error('the header "p edge VERTICES EDGES" is missing');
}

function readLine(lines: Lines, draft: NumberedDraft): void {
  const { letter, source } = lines;
  if (letter === "e" || letter === "a") {
    if (letter === "a") source.ignore("directions");
    readEdge(lines, draft, 1);
  } else if (lines.wholeNumber(0) >= 0) readEdge(lines, draft, 0);
  else if (letter === "t") readVertices(lines, draft, draft.terminals);
  else if (letter === "u") readVertices(lines, draft, draft.undeletable);
  else if (letter === "n") {
    // A flow problem marks its source and sink so; elsewhere this is a vertex's weight.
    if (/^[st]$/i.test(lines.field(2))) draft.terminals.push(draft.vertexIn(lines, 1));
    else source.ignore("weights");
  } else if (letter === "p") throw lines.error("this is a second header, but a file holds one graph");
  else if (letter === "d" || letter === "v" || letter === "x") source.ignore("vertex data");
  else if (!isDimacsComment(lines)) throw lines.expected('an edge "e U V", a terminal "t V" or a comment "c …"');
}

function readEdge(lines: Lines, draft: NumberedDraft, column: number): void {
  const u = draft.vertexIn(lines, column);
  if (lines.plainNumber(column + 1) < 0 && lines.field(column + 1) === "=") {
    draft.addEdge(u, draft.vertexIn(lines, column + 2), lines.line, EQUAL);
    return;
  }
  draft.addEdge(u, draft.vertexIn(lines, column + 1), lines.line);
  if (lines.width > column + 2) lines.source.ignore("weights");
}

function readVertices(lines: Lines, draft: NumberedDraft, list: number[]): void {
  const end = Math.max(lines.width, 2);
  for (let column = 1; column < end; column++) list.push(draft.vertexIn(lines, column));
}

/** Dialects differ: an edge may be listed twice, or counted twice. */
function checkEdgeCount(
  source: Source,
  line: number,
  draft: NumberedDraft,
  file: FileGraph,
  endsWithEdge: boolean,
): void {
  const { declaredEdges: declared, listedEdges: listed } = draft;
  const distinct = file.graph.edgeCount;
  if (listed === declared || (listed > declared && distinct === declared)) return;
  const mismatch = `the header says ${counted(declared, "edge")}, but the file has`;
  if (listed > declared && distinct > declared) {
    source.notice(`${mismatch} ${listed}; all are read`, line);
    return;
  }
  const countsTwice = 2 * listed === declared && distinct === listed;
  if (countsTwice && !endsWithEdge) return;
  if (countsTwice && listed >= EDGES_TO_TRUST_HALF) {
    source.notice(`${mismatch} ${listed}; the header is taken to count each edge twice`, line);
    return;
  }
  throw source.error(`${mismatch} only ${listed < declared ? listed : distinct}; is it cut short?`, line);
}

/** The lines `c label NUMBER "LABEL"`, whose label is a JSON string. */
class LabelLines {
  private announced = false;
  private readonly entries: { number: number; label: string; line: number }[] = [];

  read(lines: Lines): void {
    if (lines.count === 4 && `${lines.field(1)} ${lines.field(2)}`.toLowerCase() === LABELS_COMMENT) {
      if (lines.wholeNumber(3) !== LABELS_VERSION) throw lines.error("these labels need a newer release of Halfcut");
      this.announced = true;
    } else if (this.announced && lines.field(1).toLowerCase() === "label") {
      const label = parseString(lines.text.slice(lines.text.indexOf('"')));
      if (label === undefined) throw lines.expected('c label NUMBER "LABEL"');
      this.entries.push({ number: lines.wholeNumber(2), label, line: lines.line });
    }
  }

  apply(source: Source, file: FileGraph, first: number): FileGraph {
    if (this.entries.length === 0) return file;
    const labels = [...file.labels];
    for (const { number, label, line } of this.entries) {
      if (labels[number - first] === undefined) throw source.error("this label is for no vertex of the graph", line);
      labels[number - first] = label;
    }
    const repeated = firstRepeat(labels);
    if (repeated === undefined) return { ...file, labels };
    const line = this.entries.findLast(({ label }) => label === repeated)?.line;
    throw source.error(`two vertices have the label ${excerpt(repeated)}`, line);
  }
}

function parseString(json: string): string | undefined {
  try {
    return json.startsWith('"') ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}
