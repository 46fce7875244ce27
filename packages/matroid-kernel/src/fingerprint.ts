// Fingerprints are stored in lifting files, so this function must never change.
import { DIFFER, forEachEdge, type Problem } from "@halfcut/graph-core";

/**
 * Sixteen hexadecimal digits that identify a problem, whatever the order of its vertices and edges. Labels count as
 * their text, so a problem keeps its fingerprint through a file. It guards against mix-ups, not against forgery.
 */
export function fingerprintOf(problem: Problem): string {
  return [0x243f6a88, 0x13198a2e].map((key) => hashOf(problem, key).toString(16).padStart(8, "0")).join("");
}

/** A sum of one hash per vertex, terminal and edge. */
function hashOf(problem: Problem, key: number): number {
  const names = new Int32Array(problem.labels.length);
  let sum = mix(key, problem.kind === "oct" ? 0 : 1);
  for (let v = 0; v < names.length; v++) {
    const text = String(problem.labels[v]);
    names[v] = key;
    for (let i = 0; i < text.length; i++) names[v] = mix(names[v], text.charCodeAt(i));
    sum = (sum + mix(names[v], problem.undeletable[v] ? -1 : -2)) | 0;
  }
  if (problem.kind === "mwc") for (const terminal of problem.terminals) sum = (sum + mix(names[terminal], -3)) | 0;
  forEachEdge(problem.graph, (u, v, sign) => {
    const ends = mix(mix(key, Math.min(names[u], names[v])), Math.max(names[u], names[v]));
    sum = (sum + mix(ends, problem.kind === "oct" ? sign : DIFFER)) | 0;
  });
  return sum >>> 0;
}

/** Stirs `word` into `hash` with the finaliser of MurmurHash3. */
function mix(hash: number, word: number): number {
  let x = (Math.imul(hash, 0x9e3779b1) + word) | 0;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
