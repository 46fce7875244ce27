// Tables with one edge a row: edge lists with or without `n m` on top, CSV and TSV.
import type { Format } from "../format.js";
import { LabelledDraft } from "../labelled-draft.js";
import { excerpt, type FileGraph, type Source } from "../source.js";
import { BLANKS, Lines, type Row } from "../text/lines.js";
import { PlainPairs } from "../text/plain-pairs.js";
import { endColumns } from "./headings.js";
import { SEPARATOR_LINE } from "./separator.js";
import { NO_LISTS, noteOddLabels, noteOtherColumns, refuseLookalikes } from "./table-checks.js";
import { settleHeader } from "./table-header.js";
import { findLayout, type Layout, type Sample, type SampleRow } from "./table-layout.js";

/** Visits each row that is not empty, comments too, until `visit` returns false. */
export type RowScanner = (source: Source, visit: (row: Row) => boolean) => void;

/** The fast way through a table: any that blanks separate, or that has no quotes. */
const scanPlainRows: RowScanner = (source, visit) => {
  const lines = new Lines(source, source.separator);
  while (lines.nextLine()) if (lines.count > 0 && !visit(lines)) return;
};

/** Reads a table, whose rows `scan` finds. */
export function readTable(source: Source, scan: RowScanner = scanPlainRows): FileGraph {
  const table = new Table(source, scan);
  const { sample, comments } = table.sample();
  if (comments.some((comment) => /^\W*(directed|asym)\b/i.test(comment))) source.ignore("directions");
  const isBipartite = /^%\s*bip\b/i.test(comments[0] ?? "");
  const layout: Layout = isBipartite ? { columns: [0, 1], body: sample.rows } : findLayout(source, sample);
  if (isBipartite) source.notice('KONECT numbers the two sides separately, so the second side\'s labels get an "r"');

  const { draft, widest } = table.readEdges(layout, isBipartite ? "r" : "");
  refuseLookalikes(source, sample, layout, draft);
  const hasHeader = settleHeader(source, layout, draft);
  noteOtherColumns(source, layout, widest);
  noteOddLabels(source, draft);
  return { ...draft.finish(), format: formatOf(source.separator, hasHeader ? layout.headerKind : undefined) };
}

function formatOf(separator: string, headerKind: Layout["headerKind"]): Format {
  if (headerKind === "sizes") return "counted";
  if (separator === "\t" && headerKind) return "tsv";
  return separator === BLANKS || separator === "\t" ? "edgelist" : "csv";
}

const SAMPLED_ROWS = 100;
const SAMPLED_COLUMNS = 200;

class Table {
  /** The comment marks that also start labels, as in a graph of hashtags. Only with a blank do they start comments. */
  private readonly labelMarks: Set<string>;
  private readonly hasBars: boolean;

  constructor(
    private readonly source: Source,
    private readonly scan: RowScanner,
  ) {
    this.hasBars = source.separator === "|";
    this.labelMarks = this.findLabelMarks();
  }

  /** The first rows, and the comments above them. */
  sample(): { sample: Sample; comments: string[] } {
    const rows: SampleRow[] = [];
    const comments: string[] = [];
    let comment: SampleRow | undefined;
    this.scan(this.source, (row) => {
      if (!this.isComment(row)) {
        if (rows.length > 0 || !SEPARATOR_LINE.test(row.text)) rows.push(sampleOf(row));
      } else if (rows.length === 0 && comments.length < SAMPLED_ROWS) {
        comments.push(row.text);
        comment = withoutMark(sampleOf(row));
      }
      return rows.length < SAMPLED_ROWS;
    });
    return { sample: { separator: this.source.separator, rows, comment }, comments };
  }

  /** Reads the rows below the header. Labels in the second column get the `prefix`. */
  readEdges(layout: Layout, prefix: string): { draft: LabelledDraft; widest: number } {
    const draft = new LabelledDraft(this.source);
    const [from, to] = layout.columns;
    const firstLine = layout.body[0]?.line ?? Infinity;
    const allowedWidth = allowedWidthOf(layout);
    const commentedOut: SampleRow[] = [];
    const pairs = from === 0 && to === 1 && !prefix ? new PlainPairs({ least: 0, most: 2 ** 30 - 1 }) : undefined;
    let widest = 0;
    this.scan(this.source, (row) => {
      if (this.isComment(row)) {
        if (commentedOut.length < SAMPLED_ROWS && row.count === layout.body[0]?.width) commentedOut.push(sampleOf(row));
      } else if (row.line >= firstLine) {
        const u = draft.vertexIn(row, from);
        const v = prefix && row.field(to) ? draft.vertex(prefix + row.field(to)) : draft.vertexIn(row, to);
        // Spreadsheets leave notes and totals in rows of their own.
        if (u < 0 && v < 0 && layout.header) return true;
        if (u < 0 || v < 0) throw this.missingEnd(row, layout);
        if (row.count > widest) widest = Math.max(widest, row.width);
        if (widest > allowedWidth)
          throw this.rowError(row, "this row has more fields than the header (quotes missing?):");
        draft.addEdge(u, v, row.line);
        if (pairs && row.count === 2) while (row.skim?.(pairs)) draft.addLabelledPairs(pairs);
      }
      return true;
    });
    this.noteEdgeLikeComment(commentedOut, draft);
    return { draft, widest };
  }

  private isComment(row: Row): boolean {
    // A spreadsheet puts comments and empty rows in quotes, too.
    if (!row.isComment()) return row.count === 1 ? /^([#%]\s|$)/.test(row.field(0)) : this.isRule(row);
    return this.labelMarks.size === 0 || row.count < 2 || !this.labelMarks.has(markOf(row.field(0)));
  }

  /** The line below the header of a table in Markdown. */
  private isRule(row: Row): boolean {
    return this.hasBars && /^[-|:\s]+$/.test(row.text) && row.text.includes("--");
  }

  /** A mark starts labels if some second field starts with it, or a whole row of CSV below its header. */
  private findLabelMarks(): Set<string> {
    const marks = new Set<string>();
    if (!this.hasCommentWithoutBlank()) return marks;
    const { source } = this;
    let isHeaded: boolean | undefined;
    this.scan(source, (row) => {
      const mark = row.isComment() ? markOf(row.field(0)) : undefined;
      if (mark !== "" && row.plainNumber(1) < 0) marks.add(markOf(row.field(1)));
      if (row.count < 2 || source.separator === BLANKS) return true;
      if (mark === undefined) isHeaded ??= endColumns(sampleOf(row).fields) !== undefined;
      else if (mark && isHeaded && !marks.has(mark)) {
        marks.add(mark);
        source.notice(`rows that start like this one are read as edges; a comment starts with "${mark} "`, row.line);
      }
      return true;
    });
    marks.delete("");
    return marks;
  }

  /** A search of the bytes, which spares most files the pass over their rows. */
  private hasCommentWithoutBlank(): boolean {
    const { bytes } = this.source;
    return [0x23, 0x25].some((mark) => {
      for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
        if ((at === 0 || bytes[at - 1] <= 0x20) && bytes[at + 1] > 0x20 && bytes[at + 1] !== mark) return true;
      }
      return false;
    });
  }

  /** `#a b` is a comment, but if `b` is a vertex and `a` is none, it may have been meant as an edge. */
  private noteEdgeLikeComment(comments: SampleRow[], draft: LabelledDraft): void {
    const doubtful = comments.find(
      ({ fields: [first, second] }) => markOf(first) && draft.find(first.slice(1)) < 0 && draft.find(second) >= 0,
    );
    if (!doubtful) return;
    const advice = `if ${excerpt(doubtful.fields[0])} is a label, put it in quotes`;
    this.source.notice(`this line is taken for a comment; ${advice}`, doubtful.line);
  }

  private missingEnd(row: Row, { body }: Layout): Error {
    const isRagged = this.source.separator === BLANKS && new Set(body.map(({ width }) => width)).size > 2;
    return this.rowError(row, "expected the two ends of an edge, but found", isRagged ? `; ${NO_LISTS}` : "");
  }

  private rowError(row: Row, message: string, advice = ""): Error {
    return this.source.error(`${message} ${excerpt(row.text.trim())}${advice}`, row.line);
  }
}

/** The comment mark that a word starts with, or the empty string. */
function markOf(field: string): string {
  return /^[#%](?=[^\s#%])/.exec(field)?.[0] ?? "";
}

function sampleOf(row: Row): SampleRow {
  const fields = Array.from({ length: Math.min(row.count, SAMPLED_COLUMNS) }, (_, column) => row.field(column));
  return { line: row.line, fields, width: row.width };
}

function withoutMark({ line, fields: [first, ...rest] }: SampleRow): SampleRow {
  const word = first.replace(/^[#%/]+\s*/, "");
  const fields = word === "" ? rest : [word, ...rest];
  return { line, fields, width: fields.length };
}

/** Under a header, a row that is wider than it and than most others has a separator within a label. */
function allowedWidthOf({ header, headerKind, body }: Layout): number {
  if (!header || headerKind !== "named") return Infinity;
  const widths = body.map(({ width }) => width).sort((a, b) => a - b);
  return Math.max(header.width, widths[(widths.length - 1) >> 1] ?? 0);
}
