import { type Graph, InputError, quoteLabel } from "@halfcut/graph-core";
import type { ReadOptions } from "./options.js";

/** What a reader finds in a file, before a problem is chosen. */
export interface FileGraph {
  /** The graph, with its loops. */
  readonly graph: Graph;
  readonly labels: readonly string[];
  readonly terminals: readonly number[];
  readonly undeletable: readonly number[];
  /** The line of the first loop, where the format has lines. */
  readonly loopLine?: number;
}

/** Reads one format. */
export type Reader = (source: Source) => FileGraph;

/** What a file may hold that has no bearing on either problem. */
type Ignored = "weights" | "directions" | "further columns" | "vertex data";

/** A file being read: its text, and all that there is to say about it. */
export class Source {
  readonly name: string;
  private readonly noted: string[] = [];
  private readonly ignored = new Set<Ignored>();

  /** `bytes` is valid UTF-8 without a byte-order mark. */
  constructor(
    readonly bytes: Uint8Array,
    readonly options: ReadOptions,
  ) {
    this.name = nameOf(options);
  }

  get notices(): string[] {
    if (this.ignored.size === 0) return this.noted;
    const what = [...this.ignored].join(" and ");
    return [...this.noted, this.locate(`${what} are ignored: the answer counts vertices of the undirected graph`)];
  }

  error(message: string, line?: number): InputError {
    return new InputError(this.locate(message, line));
  }

  notice(message: string, line?: number): void {
    this.noted.push(this.locate(message, line));
  }

  /** However much is ignored, it makes one notice. */
  ignore(what: Ignored): void {
    this.ignored.add(what);
  }

  /** Whether the caller names `label` as a vertex, which settles some doubts about the file. */
  callerNames(label: string): boolean {
    const { terminals = [], undeletable = [] } = this.options;
    return [...terminals, ...undeletable].some((named) => String(named) === label);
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

/** A count with its noun, such as "1 edge" or "2 vertices". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
