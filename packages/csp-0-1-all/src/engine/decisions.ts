// What has been decided about each vertex, with a history that takes decisions back in time linear in their number.
import { IntStack } from "./int-stack.js";

/** In {@link Relaxation.values}: the vertex is neither fixed nor deleted. */
export const OPEN = -1;
/** In {@link Relaxation.values}: the vertex is deleted. */
export const DELETED = -2;
/** In {@link Relaxation.demands}: the vertex is no source. */
export const NO_LABEL = -1;

export class Decisions {
  /** Per vertex: its fixed label, OPEN or DELETED. */
  readonly values: Int32Array;
  /** Per open vertex: the label that it must take unless it is deleted, which makes it a source; or NO_LABEL. */
  readonly demands: Int32Array;
  readonly deleted = new IntStack();
  /** Every source once, and maybe former sources that are no longer open. */
  readonly sources = new IntStack();
  openCount: number;
  /** `v` for a vertex that was closed, `~v` for one that became a source. */
  private readonly history = new IntStack();
  private readonly saved = new IntStack();

  constructor(vertexCount: number) {
    this.values = new Int32Array(vertexCount).fill(OPEN);
    this.demands = new Int32Array(vertexCount).fill(NO_LABEL);
    this.openCount = vertexCount;
  }

  /** Makes a source of an open vertex that is none yet. */
  demand(v: number, label: number): void {
    this.demands[v] = label;
    this.sources.push(v);
    if (this.saved.length > 0) this.history.push(~v);
  }

  /** Gives an open vertex a label or DELETED. */
  close(v: number, value: number): void {
    this.values[v] = value;
    this.openCount--;
    if (value === DELETED) this.deleted.push(v);
    if (this.saved.length > 0) this.history.push(v);
  }

  /** Drops the former sources from `sources`. */
  compactSources(): void {
    const { values, sources } = this;
    const { items, length } = sources;
    let kept = 0;
    for (let i = 0; i < length; i++) if (values[items[i]] === OPEN) items[kept++] = items[i];
    sources.length = kept;
  }

  save(): void {
    const { saved, sources } = this;
    for (let i = 0; i < sources.length; i++) saved.push(sources.items[i]);
    saved.push(sources.length);
    saved.push(this.deleted.length);
    saved.push(this.openCount);
    saved.push(this.history.length);
  }

  restore(): void {
    const { saved, sources, history, values, demands } = this;
    for (const length = saved.pop(); history.length > length; ) {
      const entry = history.pop();
      if (entry >= 0) values[entry] = OPEN;
      else demands[~entry] = NO_LABEL;
    }
    this.openCount = saved.pop();
    this.deleted.length = saved.pop();
    sources.length = saved.pop();
    for (let i = sources.length - 1; i >= 0; i--) sources.items[i] = saved.pop();
  }
}
