import { Script } from "node:vm";

/** The exit code of a process that Ctrl-C ended. */
export const INTERRUPTED = 130;

/** How long after its time limit a search is broken off. It normally ends by itself well before. */
const GRACE_MS = 200;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * Runs `search`, and returns early on Ctrl-C, with the exit code set, or when it overruns `timeLimit` seconds in one
 * long step. A handler would have to wait for the event loop, which a search never returns to, but `vm` breaks in.
 */
export function untilInterrupted(search: () => void, timeLimit = Infinity): void {
  const key = Symbol.for("halfcut.search");
  const call = new Script('globalThis[Symbol.for("halfcut.search")]()');
  const timeout = Math.ceil(1000 * timeLimit) + GRACE_MS;
  Reflect.set(globalThis, key, search);
  try {
    call.runInThisContext({ breakOnSigint: true, timeout: timeout <= LONGEST_TIMEOUT_MS ? timeout : undefined });
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") process.exitCode = INTERRUPTED;
    else if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}
