// What the headings of a table say about its columns.

/** The columns of an edge's two ends. */
export type Columns = readonly [number, number];

/** Words for the two ends, best first. "From" and "to" come late, since they also head dates. */
const ENDS: [string, string][] = [
  ["source", "target|destination|sink"],
  ["src", "dst|dest|tgt|trg|tar"],
  ["origin", "destination|dest"],
  ["from", "to"],
  ["tail", "head"],
  ["parent", "child"],
  ["sender", "receiver|recipient"],
];
const VERTEX = "(?:node|vertex|id|name|label|key|index)";

/** A heading without its case, blanks and punctuation. */
export function plainHeading(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The columns that are headed as source and target, in these or similar words. */
export function endColumns(headings: readonly string[]): Columns | undefined {
  const plain = headings.map(plainHeading);
  for (const [from, to] of ENDS) {
    const [first, second] = [from, to].map((word) => new RegExp(`^(${VERTEX}*)(?:${word})(${VERTEX}*)$`));
    const columns = pairOf(plain, first, second);
    if (columns) return columns;
  }
  return pairOf(plain, new RegExp(`^()start(${VERTEX}+)$`), new RegExp(`^()end(${VERTEX}+)$`));
}

/** The columns with headings such as `node1` and `node2`, or `u` and `v`. These could well be labels, too. */
export function twinColumns(headings: readonly string[]): Columns | undefined {
  const plain = headings.map(plainHeading);
  const stem = `(${VERTEX}+|gene|protein|person|user|var|v)`;
  const [first, second] = ["1a", "2b"].map((marks) => new RegExp(`^${stem}[${marks}](${VERTEX}*)$`));
  return pairOf(plain, first, second) ?? pairOf(plain, /^u$/, /^v$/) ?? pairOf(plain, /^i$/, /^j$/);
}

/** Two headings that match the patterns with the same groups, so that `source_id` pairs with `target_id`. */
function pairOf(headings: string[], first: RegExp, second: RegExp): Columns | undefined {
  const groups = (heading: string, pattern: RegExp): string | undefined => pattern.exec(heading)?.slice(1).join();
  for (const [column, heading] of headings.entries()) {
    const wanted = groups(heading, first);
    const other = wanted === undefined ? -1 : headings.findIndex((candidate) => groups(candidate, second) === wanted);
    if (other >= 0) return [column, other];
  }
  return undefined;
}

/** Whether a column or an attribute of this name holds weights. */
export function isWeightName(name: string): boolean {
  return /weight|^(w|wt|value|cost|capacity|length|distance|score|count)$/.test(plainHeading(name));
}
