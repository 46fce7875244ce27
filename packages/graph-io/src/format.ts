import { InputError } from "@halfcut/graph-core";

/** The name of every format. Each can be read and written. */
export const FORMATS = [
  "edgelist",
  "counted",
  "csv",
  "tsv",
  "dimacs",
  "pace",
  "metis",
  "matrix-market",
  "qubo",
  "graphml",
  "json",
] as const;

/** The name of a format. */
export type Format = (typeof FORMATS)[number];

/** File name endings, and other names that people call a format by. */
const OTHER_NAMES: Record<Format, string[]> = {
  edgelist: ["txt", "edges", "el", "snap", "konect"],
  counted: ["nm"],
  csv: [],
  tsv: ["tab"],
  dimacs: ["dgf", "col", "clq"],
  pace: ["gr"],
  metis: ["graph"],
  "matrix-market": ["mtx", "mm", "matrixmarket"],
  qubo: ["sparse", "orlibrary"],
  graphml: ["xml"],
  json: ["nodelink", "graphology"],
};

function findFormat(name: string): Format | undefined {
  const plain = name.toLowerCase().replace(/[-_. ]/g, "");
  return FORMATS.find((format) => format === plain || OTHER_NAMES[format].includes(plain));
}

/** The format called `name`, in any letter case or by a file name ending. An unknown name is an `InputError`. */
export function formatNamed(name: string): Format {
  const format = findFormat(String(name));
  if (format) return format;
  throw new InputError(`there is no format ${JSON.stringify(name)}; choose from ${FORMATS.join(", ")}`);
}

/** The format that the ending of a file's name stands for, if any. A last `.gz` is passed over. */
export function formatOfFileName(fileName: string): Format | undefined {
  const ending = /\.(\w+)$/.exec(fileName.replace(/\.gz$/i, ""));
  return ending ? findFormat(ending[1]) : undefined;
}
