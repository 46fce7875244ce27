// Random graphs for Odd Cycle Transversal: G(n, p), and a random bipartite graph with a few planted vertices.
import {
  DEFAULT_SEED,
  GraphBuilder,
  InputError,
  type OddCycleTransversalProblem,
  type Random,
} from "@halfcut/graph-core";
import { EdgeDrawer, seededRandom } from "./draw.js";
import {
  type Generated,
  numberLabels,
  requireProbability,
  requireSize,
  requireWhole,
  type Seeded,
} from "./generated.js";

/** The shape of a random graph. */
export interface RandomOptions extends Seeded {
  /** The number of vertices. */
  readonly vertices: number;
  /** The chance that a pair which may be joined is. */
  readonly probability: number;
  /** Makes the graph bipartite but for this many vertices, at most a third of all. That is then its optimum. */
  readonly planted?: number;
}

/** An Odd Cycle Transversal instance: G(n, p), or with `planted` a nearly bipartite graph. */
export function randomInstance(options: RandomOptions): Generated<OddCycleTransversalProblem<number>> {
  const { vertices, probability, planted, seed = DEFAULT_SEED } = options;
  requireWhole("vertices", vertices, 1);
  requireProbability(probability);
  requireSize(
    vertices,
    (probability * (vertices ** 2 - (planted === undefined ? 0 : (vertices - planted) ** 2 / 2))) / 2,
  );
  const builder = new GraphBuilder();
  const random = seededRandom(seed);
  if (planted === undefined) new EdgeDrawer(random, probability, (u, v) => builder.addEdge(u, v)).within([0, vertices]);
  else drawNearlyBipartite(builder, random, { vertices, probability, planted });
  return {
    problem: {
      kind: "oct",
      graph: builder.build(vertices),
      labels: numberLabels(vertices),
      undeletable: new Uint8Array(vertices),
    },
    recipe: {
      generator: "random",
      options: { vertices, probability, ...(planted !== undefined && { planted }), seed },
    },
    optimum: planted,
  };
}

function drawNearlyBipartite(
  builder: GraphBuilder,
  random: Random,
  shape: Required<Omit<RandomOptions, "seed">>,
): void {
  const { vertices, probability, planted } = shape;
  requireWhole("planted", planted, 0);
  if (3 * planted > vertices)
    throw new InputError(`${planted} planted vertices need at least ${3 * planted} vertices in all`);
  // The numbering must not give away the sides.
  const place = random.shuffle(new Int32Array(vertices).map((_, v) => v));
  const addEdge = (u: number, v: number): void => builder.addEdge(place[u], place[v]);
  const draw = new EdgeDrawer(random, probability, addEdge);
  const middle = planted + Math.floor((vertices - planted) / 2);
  draw.between([planted, middle], [middle, vertices]);
  draw.between([0, planted], [planted, vertices]);
  draw.within([0, planted]);
  // Disjoint triangles, one through each planted vertex, prove that no transversal is smaller.
  for (let v = 0; v < planted; v++) {
    addEdge(v, planted + v);
    addEdge(v, middle + v);
    addEdge(planted + v, middle + v);
  }
}
