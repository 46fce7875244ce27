/** The caller's input or options cannot be used. The message names the cause and, where there is one, the place. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** A solver broke its contract (an invalid solution, a bound above a solution) or lost a thread. Nothing is proved. */
export class SolverError extends Error {
  override readonly name: string = "SolverError";
}

/** Whether `error` reports bad input. Unlike `instanceof`, this holds across the ESM and CommonJS builds. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
