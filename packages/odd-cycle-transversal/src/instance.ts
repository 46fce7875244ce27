import { DIFFER, EQUAL, type Graph, inducedSubgraph, type OddCycleTransversalProblem } from "@halfcut/graph-core";

/** The sign of a pair that has an edge of each sign, so that one of its ends must go. */
export const DOUBLE = DIFFER | EQUAL;

/** A problem without its labels. A cycle is odd if an odd number of its edges are `DIFFER`. */
export interface Instance {
  readonly graph: Graph;
  readonly undeletable: Uint8Array;
}

/** What is left of an instance once some of its vertices are decided. */
export interface Remainder extends Instance {
  /** The vertices of the instance that are in the solution. */
  readonly forced: readonly number[];
  /** Per vertex of the remainder: its number in the instance. */
  readonly origin: ArrayLike<number>;
}

/** The solution of the instance that a solution of its remainder stands for. */
export function lift({ forced, origin }: Remainder, solution: ArrayLike<number>): number[] {
  const lifted = forced.slice();
  for (let i = 0; i < solution.length; i++) lifted.push(origin[solution[i]]);
  return lifted;
}

/** The remainder of a remainder, in terms of the first instance. */
export function compose(first: Remainder, second: Remainder): Remainder {
  const origin = new Int32Array(second.origin.length);
  for (let v = 0; v < origin.length; v++) origin[v] = first.origin[second.origin[v]];
  return { ...second, forced: lift(first, second.forced), origin };
}

/** The remainder in which nothing is decided. */
export function whole({ graph, undeletable }: Instance): Remainder {
  return { graph, undeletable, forced: [], origin: new Int32Array(graph.vertexCount).map((_, v) => v) };
}

/** The instance on `vertices` alone. `scratch` is as for `inducedSubgraph`. */
export function restrict(instance: Instance, vertices: ArrayLike<number>, scratch?: Int32Array): Remainder {
  const undeletable = new Uint8Array(vertices.length);
  for (let v = 0; v < vertices.length; v++) undeletable[v] = instance.undeletable[vertices[v]];
  return { graph: inducedSubgraph(instance.graph, vertices, scratch), undeletable, forced: [], origin: vertices };
}

/** The sign of a path of two edges, where the first is not double. */
export function pathSign(single: number, sign: number): number {
  return single === EQUAL || sign === DOUBLE ? sign : sign ^ DOUBLE;
}

/** The instance as a problem, for functions of other packages that read no labels. */
export function asProblem({ graph, undeletable }: Instance): OddCycleTransversalProblem {
  return { kind: "oct", graph, undeletable, labels: [] };
}
