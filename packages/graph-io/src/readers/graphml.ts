// GraphML, parsed by saxes, which expands no entity that a file defines. A vertex's label is its `id`.
import { DIFFER, EQUAL } from "@halfcut/graph-core";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { LabelledDraft } from "../labelled-draft.js";
import { aboveLimit, LIMITS } from "../limits.js";
import { excerpt, type FileGraph, type Source } from "../source.js";
import { textOf } from "../text/encoding.js";
import { isWeightName } from "./headings.js";

/** An open element. Its name is empty unless it is GraphML's, in its place, and in the graph that is being read. */
interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly line: number;
  /** The text of its `data` or `default` children, by the name of the attribute. */
  readonly data: Map<string, string>;
  text: string;
}

const CHILDREN = new Map([
  ["graphml", ["key", "graph"]],
  ["key", ["default"]],
  ["graph", ["node", "edge", "hyperedge"]],
  ["node", ["data", "graph"]],
  ["edge", ["data", "graph"]],
]);

/** Reads GraphML. Nested graphs are flattened. */
export function readGraphml(source: Source): FileGraph {
  return new GraphmlReader(source).read();
}

class GraphmlReader {
  private readonly parser = new SaxesParser();
  private readonly draft: LabelledDraft;
  private readonly open: Element[] = [];
  private readonly keyNames = new Map<string, string>();
  private readonly defaults = new Map<string, string>();
  private readonly declared = new Set<number>();
  private graphs = 0;
  private skippedLines = 0;

  constructor(private readonly source: Source) {
    this.draft = new LabelledDraft(source);
  }

  read(): FileGraph {
    const { parser, source, draft } = this;
    const whole = textOf(source.bytes);
    // XML allows nothing before its declaration, but pasted files have empty lines there.
    const text = whole.trimStart();
    this.skippedLines = whole.slice(0, whole.length - text.length).split(/\r\n?|\n/).length - 1;
    parser.on("error", ({ message }) => {
      throw source.error(`this is not well-formed XML: ${message.replace(/^\d+:\d+: /, "").slice(0, 100)}`, this.line);
    });
    parser.on("opentag", (tag) => this.enter(tag));
    parser.on("closetag", () => this.leave());
    parser.on("text", (piece) => this.addText(piece));
    parser.on("cdata", (piece) => this.addText(piece));
    parser.write(text).close();

    if (this.graphs === 0) throw source.error("this GraphML has no <graph>");
    source.chosenIndex(this.graphs, "graph", "graphs");
    const undeclared = draft.labels.find((_, v) => !this.declared.has(v));
    if (undeclared !== undefined && this.declared.size > 0) {
      source.notice(`${excerpt(undeclared)} has an edge but no <node>; it is read as a vertex`);
    }
    return draft.finish();
  }

  private get line(): number {
    return this.parser.line + this.skippedLines;
  }

  private enter(tag: SaxesTagPlain): void {
    const { source, open, line } = this;
    if (open.length === LIMITS.nesting) throw source.error(`this element is ${aboveLimit("nesting")}`, line);
    const local = tag.name.slice(tag.name.indexOf(":") + 1).toLowerCase();
    const parent = open.at(-1);
    if (!parent && local !== "graphml")
      throw source.error(`this is not GraphML: its root is ${excerpt(tag.name)}`, line);
    let counts = !parent || CHILDREN.get(parent.name)?.includes(local);
    if (local === "graph" && parent?.name === "graphml") counts = ++this.graphs === (source.options.index ?? 1);
    open.push({ name: counts ? local : "", attributes: tag.attributes, line, data: new Map(), text: "" });
  }

  private addText(text: string): void {
    const element = this.open.at(-1);
    if (element?.name === "data" || element?.name === "default") element.text += text;
  }

  private leave(): void {
    const element = this.open.pop() as Element;
    const { name, attributes, text } = element;
    if (name === "data") this.open.at(-1)?.data.set(this.keyNames.get(attributes.key) ?? attributes.key ?? "", text);
    else if (name === "default") this.open.at(-1)?.data.set("default", text);
    else if (name === "key") this.addKey(element);
    else if (name === "node") this.addNode(element);
    else if (name === "edge") this.addEdge(element);
    else if (name === "hyperedge") throw this.source.error("hyperedges are not supported", element.line);
    if (attributes.edgedefault === "directed" && name === "graph") this.source.ignore("directions");
  }

  private addKey({ attributes, data }: Element): void {
    const name = (attributes["attr.name"] ?? attributes.id ?? "").toLowerCase();
    this.keyNames.set(attributes.id, name);
    this.defaults.set(name, data.get("default") ?? "");
    if (isWeightName(name)) this.source.ignore("weights");
  }

  private addNode(element: Element): void {
    const v = this.vertexOf(element, "id");
    this.declared.add(v);
    if (this.isMarked(element, "terminal")) this.draft.terminals.push(v);
    if (this.isMarked(element, "undeletable")) this.draft.undeletable.push(v);
  }

  private addEdge(element: Element): void {
    const sign = this.isMarked(element, "equal") ? EQUAL : DIFFER;
    this.draft.addEdge(this.vertexOf(element, "source"), this.vertexOf(element, "target"), element.line, sign);
    if (element.attributes.directed === "true") this.source.ignore("directions");
  }

  private vertexOf({ name, attributes, line }: Element, attribute: string): number {
    if (attributes[attribute] === undefined) throw this.source.error(`this <${name}> has no ${attribute}`, line);
    return this.draft.vertex(attributes[attribute]);
  }

  private isMarked({ data }: Element, name: string): boolean {
    return /^\s*(true|1)\s*$/i.test(data.get(name) ?? this.defaults.get(name) ?? "");
  }
}
