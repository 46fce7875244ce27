// A set of vertices takes two forms: a list, or a mask with one byte per vertex of the graph.

/** The mask that is 1 exactly on `vertices`. */
export function maskOf(vertexCount: number, vertices: ArrayLike<number>): Uint8Array {
  const mask = new Uint8Array(vertexCount);
  for (let i = 0; i < vertices.length; i++) mask[vertices[i]] = 1;
  return mask;
}

/** The vertices on which `mask` is not zero, ascending. */
export function verticesOf(mask: Uint8Array): Int32Array {
  let count = 0;
  for (let v = 0; v < mask.length; v++) if (mask[v]) count++;
  const vertices = new Int32Array(count);
  for (let v = 0, i = 0; i < count; v++) if (mask[v]) vertices[i++] = v;
  return vertices;
}
