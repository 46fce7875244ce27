// The formats that hold a whole problem in attributes.
import { InputError } from "@halfcut/graph-core";
import { excerpt } from "../source.js";
import type { Writer } from "./writing.js";

/** Node-link JSON, one node or link a line. */
export const writeJson: Writer = (writing) => {
  const { labels, comments } = writing;
  const graph = Object.entries({
    comments,
    terminals: writing.terminals.map((v) => labels[v]),
    undeletable: writing.undeletable.map((v) => labels[v]),
  }).filter(([, list]) => list.length > 0);
  const links = writing.edgeLines((u, v, isEqual) =>
    JSON.stringify({ source: labels[u], target: labels[v], equal: isEqual || undefined }),
  );
  const items = (list: string[]): string[] => list.map((item, i) => `    ${item}${i < list.length - 1 ? "," : ""}`);
  return [
    ["{", '  "directed": false,', `  "multigraph": ${writing.hasEqualEdges},`],
    `  "graph": ${JSON.stringify(Object.fromEntries(graph))},`,
    '  "nodes": [',
    items(labels.map((id) => JSON.stringify({ id }))),
    ["  ],", '  "links": ['],
    items(links),
    ["  ]", "}"],
  ];
};

/** GraphML. */
export const writeGraphml: Writer = (writing) => {
  const ids = writing.labels.map(escapeXml);
  const marks = ids.map(() => "");
  for (const v of writing.terminals) marks[v] = mark("terminal");
  for (const v of writing.undeletable) marks[v] = mark("undeletable");
  const element = (name: string, attributes: string, content: string): string =>
    `    <${name} ${attributes}${content ? `>${content}</${name}>` : "/>"}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    writing.comments.length > 0 ? `  <desc>${writing.comments.map(escapeXml).join("\n")}</desc>` : [],
    writing.terminals.length > 0 ? key("terminal", "node") : [],
    writing.undeletable.length > 0 ? key("undeletable", "node") : [],
    writing.hasEqualEdges ? key("equal", "edge") : [],
    '  <graph edgedefault="undirected">',
    ids.map((id, v) => element("node", `id="${id}"`, marks[v])),
    writing.edgeLines((u, v, isEqual) =>
      element("edge", `source="${ids[u]}" target="${ids[v]}"`, isEqual ? mark("equal") : ""),
    ),
    ["  </graph>", "</graphml>"],
  ];
};

function key(name: string, owner: string): string {
  return `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="boolean"><default>false</default></key>`;
}

function mark(name: string): string {
  return `<data key="${name}">true</data>`;
}

function escapeXml(text: string): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw new InputError(`XML cannot hold the control character in ${excerpt(text)}; dimacs and json can`);
  }
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
