import { checkCspSolution } from "@halfcut/csp-0-1-all";
import { blaming, readCspFile } from "./csp-file.js";

/** Why deleting the variables `solutionLabels` does not solve the problem in `file`, or `undefined` if it does. */
export async function verifyCsp(
  file: string,
  solutionLabels: readonly string[],
  undeletable?: readonly string[],
): Promise<string | undefined> {
  const read = await readCspFile(file, undeletable);
  const verdict = blaming(read, () => checkCspSolution(read.input, solutionLabels));
  return verdict.valid ? undefined : verdict.reason;
}
