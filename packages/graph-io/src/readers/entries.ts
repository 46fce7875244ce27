// The entries of a sparse matrix, as QUBO and Matrix Market files list them. The diagonal and zeros are no edges.
import type { NumberedDraft } from "../numbered-draft.js";
import { counted } from "../source.js";
import { isNumeric, type Lines } from "../text/lines.js";

/** Whether the field, which must be a number, is zero. */
export function isZero(lines: Lines, column: number): boolean {
  const plain = lines.plainNumber(column);
  if (plain >= 0) return plain === 0;
  const text = lines.field(column);
  if (text === "") throw lines.expected("a value at the end of the entry");
  if (!isNumeric(text)) throw lines.expected("a number as the entry's value");
  // Judged by its digits, since a tiny value would round to zero.
  return !/^[^ed]*[1-9]/i.test(text);
}

/** Reads the current line, `ROW COLUMN` and as many numbers as make a value. */
export function readEntry(lines: Lines, draft: NumberedDraft, valueWidth: number): void {
  const u = draft.vertexIn(lines, 0);
  const v = draft.vertexIn(lines, 1);
  let isEdge = valueWidth === 0;
  for (let i = 0; i < valueWidth; i++) if (!isZero(lines, 2 + i)) isEdge = true;
  if (isEdge && u !== v) draft.addEdge(u, v, lines.line);
}

/** Calls `read` on each of the next `declared` lines that `next` moves to. The cursor stands on the header. */
export function forEachEntry(lines: Lines, declared: number, read: () => void, next = () => lines.next()): void {
  const headerLine = lines.line;
  for (let found = 0; found < declared; found++) {
    if (next()) read();
    else {
      const message = `the header says ${counted(declared, "entry", "entries")}, but the file has only ${found}`;
      throw lines.source.error(`${message}; is it cut short?`, headerLine);
    }
  }
}

/** The error for a line after the last entry. */
export function surplusEntry(lines: Lines, declared: number): Error {
  return lines.error(`the header says ${counted(declared, "entry", "entries")}, but the file goes on`);
}
