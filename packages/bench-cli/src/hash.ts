import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { InputError } from "@halfcut/graph-core";

export function sha256Of(path: string): string {
  try {
    return createHash("sha256").update(readFileSync(path)).digest("hex");
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${(error as Error).message}`);
  }
}
