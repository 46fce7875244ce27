import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@halfcut/graph-core";
import { fileError } from "./file-error.js";

/**
 * Throws an `InputError` if `output` is one of the `inputs` under any name (`-` is standard input), or plainly cannot
 * be written. Call it before the work whose result goes there.
 */
export function checkOutput(output: string, inputs: readonly string[]): void {
  whileWriting(output, () => {
    const existing = statSync(output, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory()) throw fileError({ code: "EISDIR" }, "write", output);
    if (existing?.isFile() && inputs.some((input) => isSameFile(input, existing))) {
      throw new InputError(`cannot write ${output}: it is also the input; choose another name`);
    }
    accessSync(existing ? output : dirname(output), constants.W_OK);
  });
}

function isSameFile(input: string, output: BigIntStats): boolean {
  try {
    const { dev, ino } = input === "-" ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
    return dev === output.dev && ino === output.ino;
  } catch {
    // Reading that input will say what is wrong with it.
    return false;
  }
}

/**
 * Writes a whole file or, with an `InputError`, leaves everything as it was. A file that is replaced keeps its
 * permissions and the symbolic links to it.
 */
export function writeFileAtomically(path: string, data: Uint8Array | string): void {
  writeFilesAtomically([[path, data]]);
}

/** The same for files that belong together: none is put in place before all are written. */
export function writeFilesAtomically(files: readonly (readonly [path: string, data: Uint8Array | string])[]): void {
  const temporaries: string[] = [];
  try {
    const commits = files.map(([path, data]) => whileWriting(path, () => prepare(path, data, temporaries)));
    for (const [index, commit] of commits.entries()) whileWriting(files[index][0], commit);
  } finally {
    for (const temporary of temporaries) rmSync(temporary, { force: true });
  }
}

function whileWriting<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** Writes `data` beside its place, and returns the step that puts it there. */
function prepare(path: string, data: Uint8Array | string, temporaries: string[]): () => void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw fileError({ code: "EISDIR" }, "write", path);
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return () => writeFileSync(path, data);
  const target = followLinks(path);
  const temporary = join(dirname(target), `.halfcut-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx");
  temporaries.push(temporary);
  try {
    if (existing) fchmodSync(descriptor, existing.mode);
    writeFileSync(descriptor, data);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return () => renameSync(temporary, target);
}

/** Unlike `realpathSync`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}
