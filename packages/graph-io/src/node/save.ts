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
  try {
    const existing = statSync(output, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new InputError(`cannot write ${output}: it is a folder, not a file`);
    if (existing?.isFile() && inputs.some((input) => isSameFile(input, existing))) {
      throw new InputError(`cannot write ${output}: it is also the input; choose another name`);
    }
    accessSync(existing ? output : dirname(output), constants.W_OK);
  } catch (error) {
    throw fileError(error, "write", output);
  }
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
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) writeFileSync(path, data);
    else replaceFile(followLinks(path), data, existing?.mode);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** Unlike `realpathSync`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

function replaceFile(path: string, data: Uint8Array | string, mode: number | undefined): void {
  const temporary = join(dirname(path), `.halfcut-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      writeFileSync(descriptor, data);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
