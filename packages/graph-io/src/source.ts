import { type Graph, InputError, quoteLabel } from "@halfcut/graph-core";
import type { Format } from "./format.js";
import type { ReadOptions } from "./options.js";
import { startsWith } from "./text/encoding.js";

/** What a reader finds in a file, before a problem is chosen. */
export interface FileGraph {
  /** The graph, with its loops. */
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly terminals: readonly number[];
  readonly undeletable: readonly number[];
  /** The line of the first loop, where the format has lines. */
  readonly loopLine?: number;
  /** The format, from a reader of several. */
  readonly format?: Format;
}

/** Reads one format. */
export type Reader = (source: Source) => FileGraph;

/** What a file may hold that has no bearing on either problem. */
type Ignored = "weights" | "directions" | "further columns" | "vertex data";

/** The first line of a file that says of itself that every line is an edge. */
export const EDGE_LIST_MARK = "# format: edgelist";

/** A file being read: its text, and all that there is to say about it. */
export class Source {
  readonly name: string;
  /** The format that the caller or the file states, and that is then not doubted. */
  readonly statedFormat: Format | undefined;
  private foundSeparator: string | undefined;
  private readonly noted: string[] = [];
  private readonly ignored = new Set<Ignored>();
  private adviceOnIgnored = "";

  /** `bytes` is valid UTF-8 without a byte-order mark. */
  constructor(
    readonly bytes: Uint8Array,
    readonly options: ReadOptions,
    private readonly findSeparator: (source: Source) => string,
  ) {
    this.name = nameOf(options);
    this.statedFormat = options.format ?? (startsWith(bytes, EDGE_LIST_MARK) ? "edgelist" : undefined);
  }

  /** What separates the fields, in the formats that allow a choice. */
  get separator(): string {
    this.foundSeparator ??= this.findSeparator(this);
    return this.foundSeparator;
  }

  get notices(): string[] {
    if (this.ignored.size === 0) return this.noted;
    const what = [...this.ignored].join(" and ");
    return [
      ...this.noted,
      this.locate(`${what} are ignored: the answer counts vertices of the undirected graph${this.adviceOnIgnored}`),
    ];
  }

  error(message: string, line?: number): InputError {
    return new InputError(this.locate(message, line));
  }

  notice(message: string, line?: number): void {
    this.noted.push(this.locate(message, line));
  }

  /** However much is ignored, it makes one notice. */
  ignore(what: Ignored, advice?: string): void {
    if (advice) this.adviceOnIgnored = `; ${advice}`;
    this.ignored.add(what);
  }

  /** Whether the caller names `label` as a vertex, which settles some doubts about the file. */
  callerNames(label: string): boolean {
    const { terminals = [], undeletable = [] } = this.options;
    return [...terminals, ...undeletable].some((named) => String(named) === label);
  }

  /** Which of the file's `count` graphs to read, from 1. Among several, the caller must choose. */
  chosenIndex(count: number, one: string, many: string): number {
    const { index } = this.options;
    if (index === undefined ? count === 1 : index <= count) return index ?? 1;
    const advice = count === 1 ? `there is no --index ${index}` : `choose one with --index, from 1 to ${count}`;
    throw this.error(`this file holds ${counted(count, one, many)}; ${advice}`);
  }

  private locate(message: string, line?: number): string {
    return `${this.name}${line === undefined ? "" : `, line ${line}`}: ${message}`;
  }
}

/** What messages call the file. */
export function nameOf(options: ReadOptions): string {
  return options.name ?? "input";
}

const SHOWN_CHARACTERS = 60;

/** Text from the file as a message shows it: quoted, on one line, and short. */
export function excerpt(text: string): string {
  return quoteLabel(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

/** The first label that occurs for the second time. */
export function firstRepeat(labels: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return labels.find((label) => seen.size === seen.add(label).size);
}

/** A count with its noun, such as "1 edge" or "2 vertices". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
