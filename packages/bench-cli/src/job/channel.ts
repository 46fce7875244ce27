// A child reports in lines of JSON on a descriptor of its own, so that a plugin may print what it likes.
import { writeFileSync } from "node:fs";

export const CHANNEL = 3;

/** Throws if nobody listens any more, which ends a job whose supervisor was killed. */
export function send(message: object): void {
  writeFileSync(CHANNEL, `${JSON.stringify(message)}\n`);
}

/** The environment of the runner's own children. They use no network, and extra certificates triple Node's start-up. */
export function childEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
}
