// A computation stops by an exception, so that code which concludes "searched everything" is never reached early.
import type { Limits } from "./options.js";

/** Throws when the computation should stop. Long loops call it every millisecond or so; a call costs about 50 ns. */
export type Poll = () => void;

// A registered symbol is the same in the ESM and the CommonJS build.
const STOP = Symbol.for("halfcut.stop");

/** Unwinds to the nearest {@link untilStopped}. */
export function stop(): never {
  throw STOP;
}

/** Runs `work`, and tells whether it reached its end. It did not if a {@link Poll} stopped it. */
export function untilStopped(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (thrown) {
    if (thrown === STOP) return false;
    throw thrown;
  }
}

/** A {@link Poll} that stops at the limits, with the time counted from now. */
export function pollFor({ timeLimit = Infinity, signal }: Limits): Poll {
  const deadline = performance.now() + 1000 * timeLimit;
  return () => {
    if (performance.now() >= deadline || signal?.aborted) stop();
  };
}
