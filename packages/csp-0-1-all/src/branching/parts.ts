// The connected parts of the open vertices. They can be solved one by one, each in a relaxation of its own.
import type { Poll } from "@halfcut/graph-core";
import { ConstraintBuilder } from "../engine/constraints.js";
import { DELETED, NO_LABEL, OPEN } from "../engine/decisions.js";
import { Relaxation } from "../engine/relaxation.js";

const UNREACHED = -1;

export class Parts {
  /** The open vertices, part by part. */
  private readonly queue: Int32Array;
  /** Per open vertex: its place within its part. */
  private readonly places: Int32Array;

  constructor(private readonly whole: Relaxation) {
    this.queue = new Int32Array(whole.values.length);
    this.places = new Int32Array(whole.values.length);
  }

  /** The vertices of every part but the largest, from small to large. They hold until the next call. */
  allButLargest(): Int32Array[] {
    const { queue, places } = this;
    const { values, openCount } = this.whole;
    const { offsets, heads } = this.whole.constraints;
    const parts: Int32Array[] = [];
    places.fill(UNREACHED);
    for (let root = 0, length = 0; length < openCount; root++) {
      if (values[root] !== OPEN || places[root] !== UNREACHED) continue;
      const start = length;
      places[root] = 0;
      queue[length++] = root;
      for (let next = start; next < length && length < openCount; next++) {
        for (let arc = offsets[queue[next]], end = offsets[queue[next] + 1]; arc < end; arc++) {
          const v = heads[arc];
          if (values[v] !== OPEN || places[v] !== UNREACHED) continue;
          places[v] = length - start;
          queue[length++] = v;
        }
      }
      if (length - start === openCount) return parts;
      parts.push(queue.subarray(start, length));
    }
    return parts.sort((a, b) => a.length - b.length).slice(0, -1);
  }

  /** A part with its sources, renumbered by its list of `vertices`. */
  extract(vertices: Int32Array, poll: Poll): Relaxation {
    const { values, demands, undeletable } = this.whole;
    const { offsets, heads, reverse, rules, tables } = this.whole.constraints;
    const builder = new ConstraintBuilder();
    for (const [place, v] of vertices.entries()) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (values[heads[arc]] !== OPEN || arc > reverse[arc]) continue;
        builder.add(place, this.places[heads[arc]], [rules[arc], rules[reverse[arc]]]);
      }
    }
    const mask = new Uint8Array(vertices.length).map((_, place) => undeletable[vertices[place]]);
    const part = new Relaxation(builder.build(vertices.length, tables), { undeletable: mask, poll });
    for (const [place, v] of vertices.entries()) if (demands[v] !== NO_LABEL) part.assign(place, demands[v]);
    return part;
  }

  /** Closes a part's `vertices` with the `values` of its solution. */
  adopt(vertices: Int32Array, values: Int32Array): void {
    for (const [place, v] of vertices.entries()) if (values[place] === DELETED) this.whole.remove(v);
    for (const [place, v] of vertices.entries()) if (values[place] !== DELETED) this.whole.fix(v, values[place]);
  }
}
