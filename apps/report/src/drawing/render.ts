// Turns a scene into SVG: a heading, a legend, and under them the graph.
import { DIFFER, EQUAL, forEachEdge } from "@halfcut/graph-core";
import { type Markup, markup } from "../markup.js";
import { flow, shorten, textWidth } from "../text.js";
import { COLOURS, FONT_FAMILY, GREY, MUTED } from "../theme.js";
import { type Disc, placeLabels } from "./labels.js";
import { EDGE_LENGTH, type Layout, layOut } from "./layout.js";
import type { Look, Scene } from "./scene.js";

const MARGIN = 20;
/** Around the graph, for labels. */
const PADDING = 64;
const FONT_SIZE = 13;
const LINE_HEIGHT = 22;
/** Up to this many vertices, all get a label. */
const SMALL_GRAPH = 60;
/** In a larger graph the terminals get labels, and so do the deleted vertices, unless there are more of them. */
const MAX_LABELS_OF_A_ROLE = 30;
const EDGE_COLOUR = "#555c66";
const CUT_EDGE_COLOUR = "#aeb4bc";

const round = (value: number): number => Math.round(value * 10) / 10;
const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function renderScene(scene: Scene): string {
  const layout = layOut(scene.graph, (v) => scene.vertices[v].role === "deleted");
  const extent = Math.max(layout.width, layout.height);
  const width = scene.vertices.length <= SMALL_GRAPH ? 760 : Math.round(clamp(extent / 2, 1000, 1800));
  const heading = renderHeading(scene, width - 2 * MARGIN);
  const graph = renderGraph(scene, layout, width);
  const height = Math.ceil(heading.height + graph.height);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}">
<title>${scene.title}</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<g transform="translate(${MARGIN} 0)">${heading.svg}</g>
<g transform="translate(0 ${heading.height})">${graph.svg}</g>
</svg>
`.source;
}

function renderHeading({ title, notes, legend, graph }: Scene, width: number): { svg: Markup; height: number } {
  const dashes = graph.signs.some((sign) => sign & EQUAL) ? ["Dashed edges keep their ends on one side."] : [];
  const lines = wrap([...notes, ...dashes].join(" "), width);
  const lineY = (line: number): number => MARGIN + 14 + line * LINE_HEIGHT;
  const { places, rows } = flow(
    legend.map(({ text }) => textWidth(text, FONT_SIZE) + 38),
    width,
  );
  const entries = legend.map(({ look, text }, i) => {
    const [x, y] = [round(places[i].x), lineY(1 + lines.length + places[i].row) + 4];
    const sample = renderVertex(look, { x: x + 8, y: y - 4.5, radius: look.role === "deleted" ? 8 : 6.5 });
    return markup`${sample}<text x="${x + 22}" y="${y}">${text}</text>\n`;
  });
  const svg = markup`
<text y="${lineY(0)}" font-size="18" font-weight="600">${title}</text>
${lines.map((line, i) => markup`<text y="${lineY(i + 1)}" fill="${MUTED}">${line}</text>\n`)}${entries}`;
  return { svg, height: lineY(lines.length + rows) + 10 };
}

function wrap(text: string, width: number): string[] {
  const words = text.split(" ");
  const { places, rows } = flow(
    words.map((word) => textWidth(`${word} `, FONT_SIZE)),
    width,
  );
  return Array.from({ length: rows }, (_, row) => words.filter((_, i) => places[i].row === row).join(" "));
}

function renderGraph(scene: Scene, layout: Layout, width: number): { svg: Markup; height: number } {
  const { vertices } = scene;
  const room = width - 2 * PADDING;
  const scale = Math.min(3, room / layout.width, room / layout.height);
  const height = scale * layout.height + PADDING + MARGIN;
  const radius = clamp(0.24 * scale * EDGE_LENGTH, 2.5, 8);
  const standsOut = (v: number): boolean => vertices[v].role === "deleted" || vertices[v].role === "terminal";
  const discs = layout.points.map(({ x, y }, v) => ({
    x: round(width / 2 + scale * (x - layout.width / 2)),
    y: round(height / 2 + scale * (y - layout.height / 2)),
    radius: standsOut(v) ? radius + 2.5 : radius,
  }));
  const prominent = [...vertices.keys()].filter(standsOut);
  const others = [...vertices.keys()].filter((v) => !standsOut(v));
  const shapes = [...others, ...prominent].map(
    (v) =>
      markup`<g class="${vertices[v].role}"><title>${vertices[v].label}</title>${renderVertex(vertices[v], discs[v])}</g>\n`,
  );
  const svg = markup`
<g fill="none">${renderEdges(scene, discs)}</g>
${shapes}<g text-anchor="middle" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">${renderLabels(scene, discs, { width, height })}</g>`;
  return { svg, height };
}

function renderLabels({ graph, vertices }: Scene, discs: Disc[], frame: { width: number; height: number }): Markup[] {
  const [terminals, deleted, undeletable, plain] = ["terminal", "deleted", "undeletable", "plain"].map((role) =>
    [...vertices.keys()].filter((v) => vertices[v].role === role),
  );
  const labelled =
    vertices.length <= SMALL_GRAPH
      ? [...terminals, ...deleted, ...undeletable, ...plain]
      : [terminals, deleted].filter((group) => group.length <= MAX_LABELS_OF_A_ROLE).flat();
  const wanted = labelled.map((v) => ({ text: shorten(vertices[v].label, 24), at: discs[v] }));
  const edges: [Disc, Disc][] = [];
  forEachEdge(graph, (u, v) => edges.push([discs[u], discs[v]]));
  return placeLabels(wanted, discs, edges, frame, FONT_SIZE).map(
    ({ x, y, text }) => markup`<text x="${round(x)}" y="${round(y + 0.35 * FONT_SIZE)}">${text}</text>\n`,
  );
}

/** One path for each style of edge. Edges at deleted vertices are faint, and the others take their region's colour. */
function renderEdges({ graph, vertices }: Scene, discs: Disc[]): Markup[] {
  const opacity = clamp((3 * graph.vertexCount) / graph.edgeCount, 0.15, 0.8);
  const paths = new Map<string, { style: Markup; steps: string[] }>();
  forEachEdge(graph, (u, v, sign) => {
    const isCut = vertices[u].role === "deleted" || vertices[v].role === "deleted";
    const inRegion = vertices[u].colour === vertices[v].colour && vertices[u].colour !== GREY;
    const colour = isCut ? CUT_EDGE_COLOUR : inRegion ? vertices[u].colour : EDGE_COLOUR;
    const dashes = sign !== DIFFER && markup` stroke-dasharray="4 3"`;
    const style = markup`stroke="${colour}" stroke-opacity="${opacity.toFixed(2)}" stroke-width="${isCut ? 1 : 1.4}"${dashes}`;
    const path = paths.get(style.source) ?? { style, steps: [] };
    paths.set(style.source, path);
    path.steps.push(`M${discs[u].x} ${discs[u].y}${u === v ? "c-30-38 30-38 0 0" : `L${discs[v].x} ${discs[v].y}`}`);
  });
  return Array.from(paths.values(), ({ style, steps }) => markup`<path ${style} d="${steps.join("")}"/>\n`);
}

/** Roles differ by shape, so that they survive a print in grey. */
function renderVertex({ role, colour }: Look, { x, y, radius }: Disc): Markup {
  const outline = role === "terminal" || role === "undeletable" ? COLOURS.black : "#fff";
  const paint = markup`fill="${colour}" stroke="${outline}" stroke-width="${role === "plain" ? 0.6 : 1.3}"`;
  if (role === "terminal") {
    const side = round(1.8 * radius);
    return markup`<rect x="${round(x - side / 2)}" y="${round(y - side / 2)}" width="${side}" height="${side}" ${paint}/>`;
  }
  const circle = markup`<circle cx="${round(x)}" cy="${y}" r="${round(radius)}" ${paint}/>`;
  if (role !== "deleted") return circle;
  const arm = round(0.4 * radius);
  const cross = `M${round(x - arm)} ${round(y - arm)}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
  return markup`${circle}<path d="${cross}" stroke="#fff" stroke-width="${round(radius / 5)}"/>`;
}
