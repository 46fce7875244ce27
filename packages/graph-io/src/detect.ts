// Tells the formats apart by content. Those with a mark of their own come first; a table is what remains.
import type { Format } from "./format.js";
import { isDimacsComment } from "./readers/dimacs.js";
import { BANNER } from "./readers/matrix-market.js";
import { isSoundMetis, resemblesMetis } from "./readers/metis.js";
import { AS_EDGES } from "./readers/table-layout.js";
import type { Source } from "./source.js";
import { textOf } from "./text/encoding.js";
import { isNumeric, Lines } from "./text/lines.js";

const HEAD_BYTES = 4096;

/** The format that the content shows. `"edgelist"` stands for any table; its reader finds out which. */
export function detectFormat(source: Source): Format {
  const start = source.bytes.findIndex((byte) => byte > 0x20);
  if (start < 0) return "edgelist";
  const head = textOf(source.bytes.subarray(start, start + HEAD_BYTES));
  const text = head.replace(/^[ \t]*(#|%|\/\/).*|^\/\*[\s\S]*?\*\//gm, "").trimStart();
  if (/^<(\?xml|!|(\w+:)?graphml|gexf|html)/i.test(text)) return "graphml";
  if (/^(\{\s*(["'}]|$)|\[\s*([[{\]]|$))/.test(text)) return "json";
  if (head.split(/[\r\n]/).some((line) => BANNER.test(line))) return "matrix-market";
  refuseForeignFormats(source, text, head);
  const lettered = letteredFormat(source);
  if (lettered || source.options.columns) return lettered ?? "edgelist";
  if (isSoundMetis(source)) return "metis";
  return matrixFormat(source) ?? (resemblesMetis(source) ? "metis" : "edgelist");
}

/** Each of these would read as some list of edges. */
const FOREIGN_FORMATS: [name: string, start: RegExp][] = [
  ["GML", /^((creator|version) .*[\r\n]+){0,2}graph\s*\[/i],
  ["Graphviz DOT", /^(strict\s+)?(di)?graph(\s+("[^"\n]*"|\w+))?\s*\{(?!')/i],
  ["Pajek", /^\*(vertices|network)\s/i],
  ["SteinLib", /^(33d32945|section\s+(comments?|graph)\s*[\r\n])/i],
  ["TSPLIB", /^(name|type|comment)\s*:[\s\S]*^dimension\s*:/im],
  ["LEDA", /^leda\.graph/i],
  ["UCINET DL", /^dl[\s,]+n\s*=/i],
  ["GDF", /^nodedef>/i],
  ["graph6 or sparse6", /^>>(graph|sparse)6<</],
  ["a Git LFS pointer", /^version \S+git-lfs/],
];

/** The Trivial Graph Format: numbers with their names, a lone `#`, and then the edges. */
const TGF = /^(\d+ [^\d\s].*\r?\n)+#\r?\n\d+ \d+/;

/** `text` is `head` without its comments. */
function refuseForeignFormats(source: Source, text: string, head: string): void {
  const name = TGF.test(head) ? "TGF" : FOREIGN_FORMATS.find(([, start]) => start.exec(text)?.index === 0)?.[0];
  if (name) throw source.error(`this is ${name}, which Halfcut does not read; save the graph as GraphML or as edges`);
}

const SAMPLED_LINES = 20;

/** The formats whose lines start with a letter. A file with such lines but no header still goes to their reader. */
function letteredFormat(source: Source): Format | undefined {
  const lines = new Lines(source);
  const hasNumbers = (...columns: number[]): boolean => columns.every((column) => lines.wholeNumber(column) >= 0);
  let [others, edges] = [0, 0];
  while (others + edges < SAMPLED_LINES && lines.next()) {
    const word = lines.letter === "p" ? lines.field(1).toLowerCase() : "";
    if (word === "qubo" && lines.count === 6) return "qubo";
    if (/^(edges?|col)$/.test(word) && (hasNumbers(2) || (others === 0 && lines.count !== 2))) return "dimacs";
    if (/^[a-z]/.test(word) && hasNumbers(2, 3) && others === 0) {
      while (lines.next() && isDimacsComment(lines));
      if (lines.count >= 2 && hasNumbers(0)) return "pace";
      if (lines.count === 0 || /^[eantu]$/.test(lines.letter) || /^(t[wd]|halfcut)$/.test(word)) return "dimacs";
      return undefined;
    }
    if (lines.letter === "e" && hasNumbers(1, 2)) edges++;
    else if (lines.letter !== "c" && !/^[pt]$/.test(lines.letter)) others++;
  }
  return edges > 1 && others === 0 ? "dimacs" : undefined;
}

/** So many entries below a narrower first line are a matrix even if their count is wrong. */
const ENTRIES_TO_BE_SURE = 10;

/** QUBO, or Matrix Market without its banner. */
function matrixFormat(source: Source): Format | undefined {
  const lines = new Lines(source, source.separator);
  if (!lines.next()) return undefined;
  const { line, width } = lines;
  const [first, second, third] = [0, 1, 2].map((column) => lines.wholeNumber(column));
  if (width === 1 && first > 0) {
    return startsCollection(lines) ? "qubo" : undefined;
  }
  if (width === 2 && first > 0 && second > 0) {
    const { entries, others, hasDiagonal } = surveyEntries(lines, first, 3);
    const isSure = entries >= ENTRIES_TO_BE_SURE || (hasDiagonal && entries > 1);
    return (entries === second && others === 0) || (isSure && others <= 1) ? "qubo" : undefined;
  }
  if (width !== 3 || first <= 0 || first !== second || third <= 0) return undefined;
  const { entries, others } = surveyEntries(lines, first);
  if (entries !== third || others > 0) return undefined;
  source.notice(`this line is taken for the sizes of a matrix; ${AS_EDGES}`, line);
  return "matrix-market";
}

/** Whether the sizes of a matrix come next, and then an entry if anything. */
function startsCollection(lines: Lines): boolean {
  const nextWidth = (): number => (lines.next() ? lines.width : 0);
  if (nextWidth() !== 2 || lines.wholeNumber(0) < 0 || lines.wholeNumber(1) < 0) return false;
  return lines.wholeNumber(1) === 0 || [0, 3].includes(nextWidth());
}

/** Counts the remaining lines that are entries of a matrix of this size, until two are not. */
function surveyEntries(lines: Lines, size: number, width?: number) {
  const survey = { entries: 0, others: 0, hasDiagonal: false };
  while (survey.others < 2 && lines.next()) {
    const [row, column] = [lines.wholeNumber(0), lines.wholeNumber(1)];
    const hasValue = lines.count < 3 || lines.plainNumber(2) >= 0 || isNumeric(lines.field(2));
    if (
      Math.min(row, column) < 0 ||
      Math.max(row, column) > size ||
      !hasValue ||
      (width ?? lines.width) !== lines.width
    ) {
      survey.others++;
      continue;
    }
    survey.entries++;
    survey.hasDiagonal ||= row === column;
  }
  return survey;
}
