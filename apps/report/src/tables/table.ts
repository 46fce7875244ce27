// A table as text in cells, and its three forms: HTML, Markdown and LaTeX.
import { type Markup, markup, printable } from "../markup.js";

export interface Column {
  title: string;
  /** The title as LaTeX, where it is a formula. */
  latex?: string;
  /** A heading over this column and its neighbours of the same group. */
  group?: string;
  /** Text stands on the left; figures stand on the right. */
  isText?: boolean;
}

export interface Table {
  /** Names its files and its place in the page. */
  id: string;
  title: string;
  caption: string;
  columns: Column[];
  /** Rows of cells, in sections with a rule between them. */
  sections: string[][][];
}

/** A column, with the way to fill it. */
export type ColumnOf<Row> = Column & { cell(row: Row): string };

/** The table with a line for each row, in a list that is empty if there are no rows. */
export function tabulate<Row>(
  about: Pick<Table, "id" | "title" | "caption">,
  columns: ColumnOf<Row>[],
  ...rows: Row[][]
): Table[] {
  const sections = rows
    .filter((section) => section.length > 0)
    .map((section) => section.map((row) => columns.map((column) => column.cell(row))));
  return sections.length > 0 ? [{ ...about, columns, sections }] : [];
}

/** The runs of columns in one group, or nothing if no column has a group. */
function groupsOf(columns: Column[]): { title: string; first: number; span: number }[] {
  const groups: { title: string; first: number; span: number }[] = [];
  for (const [first, { group: title = "" }] of columns.entries()) {
    const last = groups.at(-1);
    if (last?.title === title) last.span++;
    else groups.push({ title, first, span: 1 });
  }
  return groups.some(({ title }) => title) ? groups : [];
}

export const alignmentOf = (column: Column): Markup | undefined => (column.isText ? markup` class="text"` : undefined);

export function toHtml({ columns, sections }: Table): Markup {
  const groups = groupsOf(columns).map(
    ({ title, span }) => markup`<th colspan="${span}" class="${title && "group"}">${title}</th>`,
  );
  const titles = columns.map((column) => markup`<th scope="col"${alignmentOf(column)}>${column.title}</th>`);
  const row = (cells: string[]): Markup =>
    markup`<tr>${cells.map((cell, i) => markup`<td${alignmentOf(columns[i])}>${cell}</td>`)}</tr>\n`;
  return markup`<table><thead>${groups.length > 0 && markup`<tr>${groups}</tr>`}<tr>${titles}</tr></thead>
${sections.map((rows) => markup`<tbody>${rows.map(row)}</tbody>`)}</table>`;
}

export function toMarkdown({ title, caption, columns, sections }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    `**${escapeMarkdown(title)}.** ${escapeMarkdown(caption)}`,
    "",
    line(columns.map(({ title, group }) => escapeMarkdown(group ? `${group}: ${title}` : title))),
    line(columns.map(({ isText }) => (isText ? ":--" : "--:"))),
    ...sections.flat().map((cells) => line(cells.map(escapeMarkdown))),
    "",
  ].join("\n");
}

function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
}

/** More rows than this do not fit on a page. */
const ROWS_ON_A_PAGE = 45;

export function toLatex({ id, title, caption, columns, sections }: Table): string {
  const line = (cells: string[]): string => `${cells.join(" & ")} \\\\`;
  const groups = groupsOf(columns);
  const groupTitles = groups.map(({ title, span }) => `\\multicolumn{${span}}{c}{${escapeLatex(title)}}`);
  const groupRules = groups.map(({ title, first, span }) => title && `\\cmidrule(lr){${first + 1}-${first + span}}`);
  const head = [
    "\\toprule",
    ...(groups.length > 0 ? [line(groupTitles), groupRules.join("")] : []),
    line(columns.map(({ title, latex }) => latex ?? escapeLatex(title))),
    "\\midrule",
  ].join("\n");
  const body = sections
    .map((rows) => rows.map((cells) => line(cells.map(escapeLatex))).join("\n"))
    .join("\n\\midrule\n");
  const alignment = columns.map(({ isText }) => (isText ? "l" : "r")).join("");
  const label = `\\caption{${escapeLatex(`${title}. ${caption}`)}}\\label{tab:${id}}`;
  const font = columns.length > 8 ? "\\scriptsize\\setlength{\\tabcolsep}{3pt}" : "\\small";
  if (sections.flat().length > ROWS_ON_A_PAGE) {
    return `% Needs \\usepackage{booktabs,longtable}
{${font}
\\begin{longtable}{${alignment}}
${label}\\\\
${head}
\\endfirsthead
${head}
\\endhead
${body}
\\bottomrule
\\end{longtable}}
`;
  }
  return `% Needs \\usepackage{booktabs}
\\begin{table}
\\centering${font}
${label}
\\begin{tabular}{${alignment}}
${head}
${body}
\\bottomrule
\\end{tabular}
\\end{table}
`;
}

const LATEX_WORDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  "–": "--",
  "×": "$\\times$",
  "…": "\\ldots{}",
  "↳": "\\quad",
  // The end of the row above would take these for its arguments.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
};

function escapeLatex(text: string): string {
  return printable(text).replace(/[\\~^<>|`–×…↳[\]*&%$#_{}]|-(?=-)/g, (character) =>
    character === "-" ? "-{}" : (LATEX_WORDS[character] ?? `\\${character}`),
  );
}
