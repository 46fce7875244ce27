import { writeSync } from "node:fs";
import type { Progress } from "@halfcut/graph-core";

const FIRST_AFTER_SECONDS = 0.3;
const REDRAW_SECONDS = 0.1;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal's standard error, with both bounds, the gap and the time. It is silent elsewhere. */
export class LiveLine {
  private readonly enabled = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  private due = FIRST_AFTER_SECONDS;
  private drawn = false;

  readonly show = ({ size, lowerBound, seconds }: Progress): void => {
    if (!this.enabled || seconds < this.due) return;
    this.due = seconds + REDRAW_SECONDS;
    const gap = size ? `, gap ${size - lowerBound} (${((100 * (size - lowerBound)) / size).toFixed(1)}%)` : "";
    const line = `${seconds.toFixed(1)} s: best ${size ?? "none yet"}, lower bound ${lowerBound}${gap}. Ctrl-C stops.`;
    this.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
    this.drawn = true;
  };

  clear(): void {
    if (this.drawn) this.write(CLEAR_LINE);
  }

  /** Bypasses the stream, which an interrupt in mid-write would leave stuck. */
  private write(text: string): void {
    try {
      writeSync(process.stderr.fd, text);
    } catch {
      // A terminal that is full or gone is no reason to lose the search.
    }
  }
}
