import { Draft } from "./draft.js";
import { aboveLimit, LIMITS } from "./limits.js";
import type { FileGraph } from "./source.js";
import { MOST_DIGITS, type Row } from "./text/lines.js";
import type { PlainPairs } from "./text/plain-pairs.js";

/**
 * The draft of a file in which any text may name a vertex. Vertices are numbered as they first appear.
 *
 * A label that is a plain number (`7`, but not `007`) is looked up by its value, in typed arrays.
 */
export class LabelledDraft extends Draft {
  readonly labels: string[] = [];
  private readonly byText = new Map<string, number>();
  private readonly byNumber = new NumberTable();

  /** The labels that are not plain numbers. */
  textLabels(): Iterable<string> {
    return this.byText.keys();
  }

  /** The vertex with this label, or -1. */
  find(label: string): number {
    return isPlainNumber(label) ? this.byNumber.get(Number(label)) : (this.byText.get(label) ?? -1);
  }

  /** The vertex with this label, which is added if it is new. */
  vertex(label: string): number {
    if (isPlainNumber(label)) return this.numbered(Number(label));
    const known = this.byText.get(label);
    if (known !== undefined) return known;
    this.byText.set(label, this.labels.length);
    return this.add(label);
  }

  /** The vertex that a field names, or -1 if the field is empty. */
  vertexIn(row: Row, column: number): number {
    const number = row.plainNumber(column);
    if (number >= 0) return this.numbered(number);
    const label = row.field(column);
    return label === "" ? -1 : this.vertex(label);
  }

  /** Adds a batch of edges, whose numbers are labels. */
  addLabelledPairs(pairs: PlainPairs): void {
    const { numbers, length } = pairs;
    this.byNumber.replaceKnown(numbers, length);
    for (let i = 0; i < length; i++) if (numbers[i] < 0) numbers[i] = this.numbered(~numbers[i]);
    this.addPairs(pairs);
  }

  finish(): FileGraph {
    const { labels, terminals, undeletable, loopLine } = this;
    return { graph: this.builder.build(labels.length), labels, terminals, undeletable, loopLine };
  }

  /** Refuses a graph of `count` vertices, if that is too many. */
  checkVertexCount(count: number): void {
    if (count > LIMITS.vertices) throw this.source.error(`the graph is ${aboveLimit("vertices")}`);
  }

  /** The vertex whose label is this plain number, which is added if it is new. */
  numbered(number: number): number {
    const known = this.byNumber.get(number);
    if (known >= 0) return known;
    this.byNumber.set(number, this.labels.length);
    return this.add(String(number));
  }

  private add(label: string): number {
    this.checkVertexCount(this.labels.length + 1);
    return this.labels.push(label) - 1;
  }
}

/** Whether `label` is a whole number exactly as `String` would write it. */
export function isPlainNumber(label: string): boolean {
  return label.length <= MOST_DIGITS && label.charCodeAt(0) <= 0x39 && /^(0|[1-9]\d*)$/.test(label);
}

const DIRECT_KEYS = 1 << 24;

/** Maps whole numbers to vertices: small ones by position, others by open addressing. A stored 0 means "none". */
class NumberTable {
  private direct = new Int32Array(1024);
  private keys = new Float64Array(16);
  private values = new Int32Array(16);
  private hashed = 0;

  /** The vertex, or -1. */
  get(key: number): number {
    if (key >= DIRECT_KEYS) return this.values[this.slotOf(key)] - 1;
    return key < this.direct.length ? this.direct[key | 0] - 1 : -1;
  }

  /**
   * Replaces each key by its vertex, or by `~key` if it is new or large. No branch depends on what is found, so the
   * processor waits for many cache misses at once.
   */
  replaceKnown(keys: Int32Array, length: number): void {
    const { direct } = this;
    for (let i = 0; i < length; i++) {
      const key = keys[i];
      const vertex = key < direct.length ? direct[key] - 1 : -1;
      keys[i] = vertex ^ ((vertex >> 31) & key);
    }
  }

  /** `key` must be new. */
  set(key: number, vertex: number): void {
    if (key < DIRECT_KEYS) {
      if (key >= this.direct.length) this.growDirect(key);
      this.direct[key | 0] = vertex + 1;
      return;
    }
    if (2 * ++this.hashed > this.keys.length) this.growHashed();
    this.store(key, vertex + 1);
  }

  private slotOf(key: number): number {
    const { keys } = this;
    const mask = keys.length - 1;
    const mixed = Math.imul(key ^ Math.imul(key / 2 ** 32, 0x85ebca6b), 0x9e3779b1);
    let slot = mixed >>> Math.clz32(mask);
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & mask;
    return slot;
  }

  private store(key: number, value: number): void {
    const slot = this.slotOf(key);
    this.keys[slot] = key;
    this.values[slot] = value;
  }

  private growDirect(key: number): void {
    const direct = new Int32Array(2 ** (32 - Math.clz32(key)));
    direct.set(this.direct);
    this.direct = direct;
  }

  private growHashed(): void {
    const { keys, values } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.values = new Int32Array(2 * keys.length);
    for (let slot = 0; slot < keys.length; slot++) if (keys[slot] !== 0) this.store(keys[slot], values[slot]);
  }
}
