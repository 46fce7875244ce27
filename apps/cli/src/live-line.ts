import { writeSync } from "node:fs";
import type { Progress } from "@halfcut/graph-core";

const FIRST_AFTER_SECONDS = 0.3;
const REDRAW_SECONDS = 0.1;
const CLEAR_LINE = "\r\x1b[K";

/** One line of progress on a terminal's standard error. It is silent elsewhere. */
export class LiveLine {
  private readonly enabled = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  private due = FIRST_AFTER_SECONDS;
  private drawn = false;

  /** Shows both bounds of a search, and the gap. */
  readonly show = ({ size, lowerBound, seconds }: Progress): void => {
    if (!this.enabled) return;
    const gap = size ? `, gap ${size - lowerBound} (${((100 * (size - lowerBound)) / size).toFixed(1)}%)` : "";
    this.draw(seconds, `best ${size ?? "none yet"}, lower bound ${lowerBound}${gap}. Ctrl-C stops.`);
  };

  /** Shows `text` after the elapsed time, unless the line was drawn a moment ago. */
  draw(seconds: number, text: string): void {
    if (!this.enabled || seconds < this.due) return;
    this.due = seconds + REDRAW_SECONDS;
    this.write(CLEAR_LINE + `${seconds.toFixed(1)} s: ${text}`.slice(0, (process.stderr.columns || Infinity) - 1));
    this.drawn = true;
  }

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
