// Matrix Market, sparse or dense, as the adjacency matrix of a graph.
import { NumberedDraft } from "../numbered-draft.js";
import type { FileGraph, Source } from "../source.js";
import { Lines } from "../text/lines.js";
import { forEachEntry, isZero, readEntry, surplusEntry } from "./entries.js";

/** The first line. Some collections write it with a single `%`. */
export const BANNER = /^\s*%+\s*MatrixMarket\b/i;

/** Reads Matrix Market. Without its banner, a file is taken to list entries. */
export function readMatrixMarket(source: Source): FileGraph {
  const banner = bannerWords(source);
  const isDense = banner.includes("array");
  const lines = new Lines(source);
  if (!lines.next()) throw source.error("the line with the sizes is missing; is the file cut short?");
  const [rows, columns, entries] = [0, 1, 2].map((column) => lines.wholeNumber(column));
  if (rows < 0 || columns < 0 || (isDense ? lines.width !== 2 : entries < 0 || lines.width !== 3)) {
    throw lines.expected(`the sizes "ROWS COLUMNS${isDense ? "" : " ENTRIES"}"`);
  }
  if (rows !== columns) throw lines.error(`a matrix of ${rows} by ${columns} is not square, so it is not a graph's`);

  const draft = isDense ? readDense(lines, rows, banner) : readSparse(lines, rows, entries, banner);
  if (lines.next()) throw surplusEntry(lines, draft.declaredEdges);
  const file = draft.finish();
  if (banner.length > 0 && !banner.includes("pattern") && draft.listedEdges > 0) source.ignore("weights");
  if (banner.includes("general") && draft.listedEdges < 2 * file.graph.edgeCount) source.ignore("directions");
  return file;
}

function bannerWords(source: Source): string[] {
  for (const lines = new Lines(source); lines.nextLine() && (lines.count === 0 || lines.isComment()); ) {
    if (BANNER.test(lines.text)) return lines.text.toLowerCase().split(/\s+/);
  }
  return [];
}

function readSparse(lines: Lines, size: number, entries: number, banner: string[]): NumberedDraft {
  const draft = new NumberedDraft(lines, size, entries);
  const declaredWidth = banner.includes("pattern") ? 0 : banner.includes("complex") ? 2 : 1;
  forEachEntry(lines, entries, () => readEntry(lines, draft, banner.length > 0 ? declaredWidth : lines.width - 2));
  return draft;
}

/** Column by column; a matrix with any symmetry lists only its lower triangle, and a skew one omits the diagonal. */
function readDense(lines: Lines, size: number, banner: string[]): NumberedDraft {
  const isSkew = banner.includes("skew-symmetric");
  const isTriangle = isSkew || banner.includes("symmetric") || banner.includes("hermitian");
  const width = banner.includes("complex") ? 2 : 1;
  const firstRowOf = (column: number): number => (isSkew ? column + 1 : isTriangle ? column : 1);
  const draft = new NumberedDraft(lines, size, isTriangle ? (size * (isSkew ? size - 1 : size + 1)) / 2 : size * size);
  draft.numberFrom(1);
  let [row, column] = [firstRowOf(1), 1];
  forEachEntry(lines, draft.declaredEdges, () => {
    if (lines.width !== width) throw lines.expected("one entry of the matrix");
    if (!(isZero(lines, 0) && isZero(lines, width - 1)) && row !== column) draft.addEdge(row, column, lines.line);
    if (row++ === size) row = firstRowOf(++column);
  });
  return draft;
}
