// Any text with two words a line reads as some list of edges. These checks catch the files that are something else,
// and tell the user what was passed over.
import type { LabelledDraft } from "../labelled-draft.js";
import { excerpt, type Source } from "../source.js";
import { isNumeric } from "../text/lines.js";
import { isWeightName } from "./headings.js";
import { AS_EDGES, type Layout, type Sample, type SampleRow } from "./table-layout.js";

/** The reason to give where a file is recognised as adjacency lists. */
export const NO_LISTS = "adjacency lists are read only as METIS, so put one edge on a line";

/** Throws if the table, whose edges are in `draft`, is more likely something else. */
export function refuseLookalikes(source: Source, sample: Sample, layout: Layout, draft: LabelledDraft): void {
  if (source.statedFormat === "edgelist" || source.options.columns) return;
  const { body, columns, headerKind } = layout;
  const matrix = whyMatrix(body, draft.listedEdges);
  if (matrix) throw source.error(`${matrix} (${AS_EDGES})`, sample.rows[0].line);
  if (headerKind === "named") return;
  const attributed = body.find(({ fields }) => /^\{('.*)?\}$/.test(fields[columns[1]] ?? ""));
  if (attributed) throw source.error(`this line has attributes in place of a second end; ${NO_LISTS}`, attributed.line);
  const wide = rowWithFurtherVertices(body, columns, draft);
  if (wide) {
    const advice = "put one edge on a line, and labels with blanks in quotes, or pick two columns with --columns 1,2";
    throw source.error(`this line seems to name more than two vertices; ${advice}`, wide.line);
  }
  for (const [column, other] of [columns, columns.toReversed()]) {
    const isPunctuated = (label = ""): boolean => /.[:;,]$/.test(label);
    if (body.length > 1 && body.every(({ fields }) => isPunctuated(fields[column]) && !isPunctuated(fields[other]))) {
      const found = excerpt(body[0].fields[column]);
      throw source.error(
        `every line has a label that ends like ${found}; remove the marks (${AS_EDGES})`,
        body[0].line,
      );
    }
  }
}

/** Two rows of more numbers than this are likelier a transposed list than two edges with attributes. */
const WIDEST_EDGE = 3;

/** Why the `rowCount` rows that start with `body` are a matrix and not edges, if they are. */
export function whyMatrix(body: readonly SampleRow[], rowCount: number): string | undefined {
  if (isAdjacencyMatrix(body, rowCount)) {
    return "this looks like an adjacency matrix; list its edges or save it as Matrix Market";
  }
  const isLong = ({ fields, width }: SampleRow): boolean =>
    width > WIDEST_EDGE && width === body[0].width && fields.every(isNumeric);
  if (rowCount !== 2 || !body.every(isLong)) return undefined;
  return "these two rows look like all the sources and all the targets; transpose them";
}

/** A square of numbers, perhaps with labels before it, that has only 0 and 1 or a diagonal of zeros. */
function isAdjacencyMatrix(body: readonly SampleRow[], rowCount: number): boolean {
  const width = body[0]?.width ?? 0;
  if (rowCount < 3 || body.some((row) => row.width !== width)) return false;
  // A header that was not recognised is one more row.
  return [0, 1].some((headerRows) => {
    const labelColumns = width - (rowCount - headerRows);
    if (labelColumns !== 1 && (labelColumns !== 0 || headerRows > 0)) return false;
    const cells = body.slice(headerRows).map(({ fields }) => fields.slice(labelColumns));
    if (cells.length < 3 || !cells.every((row) => row.every(isNumeric))) return false;
    const isZero = (cell = "0"): boolean => Number(cell.replace(",", ".")) === 0;
    // Three weighted edges have zeros on the diagonal by chance, but are hardly symmetric as well.
    const isPlausible = cells.length > 3 || cells.every((row, i) => row.every((cell, j) => cell === cells[j][i]));
    return (
      (isPlausible && cells.every((row, i) => isZero(row[i]))) ||
      cells.flat().every((cell) => isZero(cell) || Number(cell) === 1)
    );
  });
}

/** Adjacency lists, and labels with unquoted blanks, give rows of varying width whose further fields are vertices. */
function rowWithFurtherVertices(
  body: readonly SampleRow[],
  columns: readonly number[],
  draft: LabelledDraft,
): SampleRow | undefined {
  const start = Math.max(...columns) + 1;
  const isNumbered = body.some(({ fields }) => isNumeric(fields[columns[0]] ?? ""));
  const mayBeVertex = (field: string): boolean => field[0] !== "{" && (isNumbered || !isNumeric(field));
  const furtherByRow = body.map(({ fields, width }) => fields.slice(start, width).filter(mayBeVertex));
  const further = furtherByRow.flat();
  const widths = new Set(furtherByRow.map(({ length }) => length)).size;
  // An optional weight gives two widths, and may well equal a numeric label. Two names of two words give one width.
  const isSuspect = further.every(isNumeric) ? widths > 2 : widths > 1 || further.length >= 2 * body.length;
  const vertices = further.filter((field) => draft.find(field) >= 0);
  const isMostlyVertices = vertices.length > 0 && 2 * vertices.length >= further.length;
  return isSuspect && isMostlyVertices ? body[furtherByRow.findIndex(({ length }) => length > 0)] : undefined;
}

/** Notes what the columns other than the ends hold. `widest` is the width of the widest row. */
export function noteOtherColumns(source: Source, { body, columns, header, headerKind }: Layout, widest: number): void {
  const others = (row: SampleRow): string[] => row.fields.slice(0, row.width).filter((_, i) => !columns.includes(i));
  const cells = body.flatMap(others);
  if (cells.some((cell) => /^directed$/i.test(cell))) source.ignore("directions");
  if (header && headerKind !== "sizes") {
    if (others(header).some(isWeightName)) source.ignore("weights");
    return;
  }
  const lastEnd = Math.max(...columns);
  if (widest <= lastEnd + 1) return;
  const further = body.flatMap(({ fields, width }) => fields.slice(lastEnd + 1, width));
  const advice = source.options.columns ? undefined : "if the ends are in other columns, name them with --columns";
  if (further.some((cell) => /^\{.*weight/.test(cell))) source.ignore("weights");
  else if (further.some(isNumeric)) source.ignore("weights", advice);
  else if (advice && (further.length === 0 || further.some((cell) => cell !== "{}"))) {
    source.ignore("further columns", advice);
  }
}

const MISSING_VALUES = ["NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None"];

/** Labels are taken exactly as they are. That may surprise where a spreadsheet or a web page has been at them. */
export function noteOddLabels(source: Source, draft: LabelledDraft): void {
  const missing = MISSING_VALUES.find((label) => draft.find(label) >= 0);
  if (missing) source.notice(`${excerpt(missing)} is read as a vertex, not as a missing value`);
  for (const label of draft.textLabels()) {
    const plain = plainSpelling(label);
    if (plain === label || draft.find(plain) < 0) continue;
    source.notice(`${excerpt(label)} and ${excerpt(plain)} are spelled differently, so they are two vertices`);
    return;
  }
}

function plainSpelling(label: string): string {
  if (/^\d+(\.0+|(\.\d+)?e\+\d+)$/i.test(label)) return String(Number(label));
  if (!/[^ -~]|^ | $| {2}/.test(label)) return label;
  return label
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}
