// What is known of an optimum beforehand: from the .opt file beside an instance, and from tables.
import { existsSync } from "node:fs";
import { basename, sep } from "node:path";
import { InputError } from "@halfcut/graph-core";
import { loadText } from "@halfcut/graph-io/node";
import Papa from "papaparse";
import type { KnownBounds } from "../format.js";
import { withoutExtension } from "./find-files.js";

/** The bounds that a table gives for the instance at a path. */
export type Table = (path: string) => KnownBounds | undefined;

/** An .opt file holds the optimum, perhaps followed by the labels of a solution. */
export async function readOptFile(instancePath: string): Promise<KnownBounds | undefined> {
  const path = [`${instancePath}.opt`, `${withoutExtension(instancePath)}.opt`].find((name) => existsSync(name));
  if (path === undefined) return undefined;
  const lines = (await loadText(path)).split(/[\r\n]+/);
  const [first, ...labels] = lines.filter((line) => !/^\s*[#%]/.test(line)).flatMap((line) => line.match(/\S+/g) ?? []);
  const optimum = wholeNumberIn(first ?? "");
  if (optimum === undefined || (labels.length > 0 && labels.length !== optimum)) {
    throw new InputError(`${path} must hold the optimum as one whole number, perhaps followed by that many labels`);
  }
  return { lower: optimum, upper: optimum, source: basename(path) };
}

const KEY_COLUMNS = ["file", "name"];
const VALUE_COLUMNS = ["optimum", "best_lower", "best_upper"];

/** Reads a CSV file whose header may stand below a title. */
export async function readTable(path: string): Promise<Table> {
  const rows = splitRows((await loadText(path)).normalize(), path);
  const headerRow = rows.findIndex(isHeader);
  const header = rows[headerRow].map(columnName);
  const byFile = new Map<string, KnownBounds | undefined>();
  const byName = new Map<string, KnownBounds | undefined>();
  for (let i = headerRow + 1; i < rows.length; i++) {
    const cell = (column: string): string => rows[i][header.indexOf(column)]?.trim() ?? "";
    const bounds = boundsOf(cell, path, i + 1);
    const [file, name] = [
      cell("file")
        .replaceAll("\\", "/")
        .replace(/^(\.\.?\/)+/, ""),
      cell("name"),
    ];
    byFile.set(file, bounds);
    // A name that two rows share identifies neither.
    for (const key of new Set([name, withoutExtension(basename(file))]))
      byName.set(key, byName.has(key) ? undefined : bounds);
  }
  return (instancePath) => {
    const parts = instancePath.normalize().split(sep);
    const fileName = parts[parts.length - 1];
    const file = parts.map((_, first) => parts.slice(first).join("/")).find((tail) => byFile.has(tail));
    if (file !== undefined) return byFile.get(file);
    return byName.get(fileName) ?? byName.get(withoutExtension(fileName));
  };
}

function splitRows(text: string, path: string): string[][] {
  for (const delimiter of [",", ";", "\t", "|"]) {
    const { data, errors } = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter });
    if (!data.some(isHeader)) continue;
    if (errors.length === 0) return data;
    throw new InputError(`${path}, row ${(errors[0].row ?? 0) + 1}: ${errors[0].message.toLowerCase()}`);
  }
  throw new InputError(`${path} needs a header with a column file or name, and optimum, best_lower or best_upper`);
}

function columnName(cell: string): string {
  return cell
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
}

function isHeader(row: readonly string[]): boolean {
  return [KEY_COLUMNS, VALUE_COLUMNS].every((wanted) => row.some((cell) => wanted.includes(columnName(cell))));
}

function boundsOf(cell: (column: string) => string, path: string, row: number): KnownBounds | undefined {
  const [optimum, lower, upper] = VALUE_COLUMNS.map((column) => {
    if (/^(|-|\?|n\/?a|null|nan|none|inf|infinity)$/i.test(cell(column))) return undefined;
    const value = wholeNumberIn(cell(column));
    if (value !== undefined) return value;
    throw new InputError(
      `${path}, row ${row}: ${column} must be a whole number, but is ${JSON.stringify(cell(column))}`,
    );
  });
  if ((optimum ?? lower ?? upper) === undefined) return undefined;
  return { lower: optimum ?? lower ?? 0, upper: optimum ?? upper ?? null, source: basename(path) };
}

/** Spreadsheets may write an exponent, or one or two zero decimals. Three could be thousands. */
function wholeNumberIn(text: string): number | undefined {
  if (/^\d(\.\d+)?e\+?\d+$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  return /^\d+([.,]00?)?$/.test(text) ? Number.parseInt(text, 10) : undefined;
}
