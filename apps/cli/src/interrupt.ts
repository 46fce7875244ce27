import { Script } from "node:vm";

/** The exit code of a process that Ctrl-C ended. */
export const INTERRUPTED = 130;

/**
 * Runs `search`, and returns early on Ctrl-C with the exit code set. A signal handler would have to wait for the event
 * loop, which a search never returns to, whereas `vm` has the engine break in.
 */
export function untilInterrupted(search: () => void): void {
  const key = Symbol.for("halfcut.search");
  const call = new Script('globalThis[Symbol.for("halfcut.search")]()');
  Reflect.set(globalThis, key, search);
  try {
    call.runInThisContext({ breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    process.exitCode = INTERRUPTED;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}
