// QUBO matrices: `n count` and then `i j value`. An OR-Library file starts with the number of matrices that follow,
// and one for qbsolv with `p qubo TOPOLOGY n DIAGONAL COUPLERS`.
import { NumberedDraft } from "../numbered-draft.js";
import type { FileGraph, Source } from "../source.js";
import { Lines } from "../text/lines.js";
import { isDimacsComment } from "./dimacs.js";
import { forEachEntry, readEntry, surplusEntry } from "./entries.js";

/** Reads the one matrix of the file, or the one that the option `index` picks. */
export function readQubo(source: Source): FileGraph {
  const lines = new Lines(source, source.separator);
  if (!nextData(lines)) throw source.error('the header "SIZE ENTRIES" is missing');
  const isCollection = lines.width === 1 && lines.wholeNumber(0) > 0;
  const matrices = isCollection ? lines.wholeNumber(0) : 1;
  const moveToMatrix = (index: number): void => {
    if (nextData(lines)) return;
    throw source.error(
      `the first line says ${matrices} matrices, but the file has only ${index - 1}; is it cut short?`,
    );
  };

  const wanted = source.chosenIndex(matrices, "matrix", "matrices");
  if (isCollection) moveToMatrix(1);
  let draft = readMatrix(lines);
  for (let index = 2; index <= wanted; index++) {
    moveToMatrix(index);
    draft = readMatrix(lines);
  }
  const isLast = wanted === matrices;
  if (nextData(lines) && (isLast || lines.width !== 2)) throw surplusEntry(lines, draft.declaredEdges);
  if (draft.listedEdges > 0) source.ignore("weights");
  return draft.finish();
}

function nextData(lines: Lines): boolean {
  while (lines.next()) if (lines.plainNumber(0) >= 0 || !isDimacsComment(lines)) return true;
  return false;
}

function readMatrix(lines: Lines): NumberedDraft {
  const isQbsolv = lines.letter === "p";
  const sizes = (isQbsolv ? [3, 4, 5] : [0, 1]).map((column) => lines.wholeNumber(column));
  if (sizes.includes(-1) || lines.width !== (isQbsolv ? 6 : 2)) throw lines.expected('the header "SIZE ENTRIES"');
  const draft = new NumberedDraft(lines, sizes[0], sizes[1] + (sizes[2] ?? 0));
  if (isQbsolv) draft.numberFrom(0);
  const read = (): void => {
    if (lines.width !== 3) throw lines.expected('an entry "ROW COLUMN VALUE"');
    readEntry(lines, draft, 1);
  };
  forEachEntry(lines, draft.declaredEdges, read, () => nextData(lines));
  return draft;
}
