// Graphs in JSON: node-link (networkx, D3), graphology's export, and the `{ edges, terminals }` of Halfcut's library.
import { DIFFER, EQUAL } from "@halfcut/graph-core";
import { LabelledDraft } from "../labelled-draft.js";
import { excerpt, type FileGraph, type Source } from "../source.js";
import { parseJson } from "../text/json.js";
import { whyMatrix } from "./table-checks.js";

type Fields = Record<string, unknown>;

const SAMPLED_EDGES = 100;
const ID_FIELDS = ["id", "key", "name"];
const END_FIELDS = [
  ["source", "target"],
  ["from", "to"],
];

/** Reads any of these. */
export function readJson(source: Source): FileGraph {
  const value = parseJson(source);
  const top = Array.isArray(value) ? { edges: value } : fieldsOf(value);
  // The JSON Graph Format and Cytoscape wrap the lists once more.
  const graph = [top, fieldsOf(top.graph), fieldsOf(top.elements)].find((fields) => fields.edges ?? fields.links);
  if (!graph) throw source.error('this JSON has no list "edges" or "links"');
  return new JsonReader(source, graph).read();
}

/** The members of an object, by their names in lower case; of anything else, none. */
function fieldsOf(value: unknown): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return {};
  if (!Object.keys(value).some((name) => /[A-Z]/.test(name))) return value as Fields;
  return { ...Object.fromEntries(Object.entries(value).map(([name, field]) => [name.toLowerCase(), field])), ...value };
}

/** The members of a node or an edge, with those that graphology and Cytoscape keep one level down. */
function attributesOf(value: unknown): Fields {
  const fields = fieldsOf(value);
  const inner = fields.attributes ?? fields.data;
  return inner === undefined ? fields : { ...fieldsOf(inner), ...fields };
}

class JsonReader {
  private readonly draft: LabelledDraft;
  /** The vertex of each entry of `nodes`. */
  private readonly listed: number[] = [];
  /** D3 names the ends of a link by their positions in `nodes`, unless the nodes have numbers as ids. */
  private endsArePositions = false;

  constructor(
    private readonly source: Source,
    private readonly graph: Fields,
  ) {
    this.draft = new LabelledDraft(source);
  }

  read(): FileGraph {
    const { graph, draft, source } = this;
    const edgesName = graph.edges ? "edges" : "links";
    if (graph.edges && graph.links) throw source.error('this JSON has both "edges" and "links"; keep one');
    this.refuseMatrix(this.list(graph, edgesName));
    this.readNodes(graph.nodes ? "nodes" : "vertices");
    this.endsArePositions = this.usesPositions(this.list(graph, edgesName));
    this.readEdges(edgesName, DIFFER);
    this.readEdges("equalEdges", EQUAL);
    const nodeCount = this.listed.length;
    if (graph.nodes && nodeCount > 0 && draft.labels.length > nodeCount) {
      source.notice(`${excerpt(draft.labels[nodeCount])} has an edge but is not in "nodes"; it is read as a vertex`);
    }
    for (const holder of [graph, fieldsOf(graph.graph), fieldsOf(graph.attributes)]) {
      this.readMarked(holder, "terminals", draft.terminals);
      this.readMarked(holder, "undeletable", draft.undeletable);
    }
    if (graph.directed === true) source.ignore("directions");
    return draft.finish();
  }

  private refuseMatrix(edges: unknown[]): void {
    const rows = edges.slice(0, SAMPLED_EDGES).map((edge) => {
      const cells = Array.isArray(edge) ? edge : [];
      return {
        line: 0,
        width: cells.length,
        fields: cells.slice(0, SAMPLED_EDGES).map((cell) => JSON.stringify(cell)),
      };
    });
    const reason = whyMatrix(rows, edges.length);
    if (reason) throw this.source.error(reason);
  }

  private readNodes(name: string): void {
    const { draft } = this;
    const given = this.graph[name];
    const isKeyed = typeof given === "object" && given !== null && !Array.isArray(given);
    const nodes = isKeyed ? Object.keys(given) : this.list(this.graph, name);
    for (const [index, node] of nodes.entries()) {
      const fields = attributesOf(node);
      const isBare = typeof node !== "object" || Array.isArray(node);
      const id = isBare ? node : (ID_FIELDS.map((field) => fieldsOf(node)[field]).find(isGiven) ?? fields.id ?? index);
      const label = this.labelOf(id, `${name}[${index}]`);
      if (draft.find(label) >= 0) throw this.source.error(`${name}[${index}] repeats the label ${excerpt(label)}`);
      const v = draft.vertex(label);
      this.listed.push(v);
      if (fields.terminal === true) draft.terminals.push(v);
      if (fields.undeletable === true) draft.undeletable.push(v);
      if (fields.weight !== undefined) this.source.ignore("weights");
    }
  }

  private usesPositions(edges: unknown[]): boolean {
    const isPosition = (end: unknown): boolean => typeof end === "number" && this.listed[end] !== undefined;
    if (!this.graph.nodes || !edges.every((edge) => endsOf(edge).every(isPosition))) return false;
    return edges.some((edge) => endsOf(edge).some((end) => this.draft.find(String(end)) < 0));
  }

  private readEdges(name: string, sign: number): void {
    const { draft, source } = this;
    const type = fieldsOf(this.graph.options).type;
    for (const [index, edge] of this.list(this.graph, name).entries()) {
      const fields = attributesOf(edge);
      const [u, v] = endsOf(edge).map((end, which) => {
        if (this.endsArePositions && sign === DIFFER) return this.listed[end as number];
        return draft.vertex(this.labelOf(end, `the ${which === 0 ? "source" : "target"} of ${name}[${index}]`));
      });
      draft.addEdge(u, v, undefined, fields.equal === true ? EQUAL : sign);
      if (isGiven(fields.weight ?? fields.value) || (Array.isArray(edge) && edge.length > 2)) source.ignore("weights");
      if (type === "directed" || (type === "mixed" && fields.undirected !== true)) source.ignore("directions");
    }
  }

  private readMarked(holder: Fields, name: string, vertices: number[]): void {
    for (const [index, id] of this.list(holder, name).entries()) {
      const label = this.labelOf(id, `${name}[${index}]`);
      const v = this.draft.find(label);
      if (v < 0) throw this.source.error(`${name}[${index}] is ${excerpt(label)}, which is not a vertex of the graph`);
      vertices.push(v);
    }
  }

  private list(holder: Fields, name: string): unknown[] {
    const list = holder[name] ?? [];
    if (!Array.isArray(list)) throw this.source.error(`"${name}" must be a list`);
    return list;
  }

  /** networkx writes a tuple as a list, and D3 puts the node itself in place of its id. */
  private labelOf(id: unknown, place: string): string {
    if (typeof id === "string") return id;
    if (typeof id === "number" || Array.isArray(id)) return JSON.stringify(id);
    if (isGiven(fieldsOf(id).id)) return this.labelOf(fieldsOf(id).id, place);
    throw this.source.error(`${place} is ${isGiven(id) ? "neither a string nor a number" : "missing"}`);
  }
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

function endsOf(edge: unknown): unknown[] {
  if (Array.isArray(edge)) return [edge[0], edge[1]];
  const fields = attributesOf(edge);
  const names = END_FIELDS.find(([from]) => from in fields) ?? END_FIELDS[0];
  return names.map((name) => fields[name]);
}
