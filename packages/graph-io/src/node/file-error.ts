import { InputError } from "@halfcut/graph-core";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "its name is too long",
};

/** A failure of the file system as an `InputError`. Any other error passes through. */
export function fileError(error: unknown, action: "read" | "write", name: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (typeof code !== "string") return error;
  const missing = action === "read" ? "there is no such file" : "its folder does not exist";
  const cause = code === "ENOENT" ? missing : (CAUSES[code] ?? message);
  return new InputError(`cannot ${action} ${name}: ${cause}`, { cause: error });
}
