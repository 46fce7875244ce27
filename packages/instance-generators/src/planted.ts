// Multiway Cut with a planted solution (Pilipczuk and Ziobro, section 3.3): a hub clique is joined completely to one
// clique for each terminal, and then every edge survives with a fixed probability. Deleting the hub always separates
// the terminals, and is optimal unless the terminals keep few neighbours.
import { DEFAULT_SEED, GraphBuilder, type MultiwayCutProblem } from "@halfcut/graph-core";
import { EdgeDrawer, type Range, seededRandom } from "./draw.js";
import {
  type Generated,
  numberLabels,
  requireProbability,
  requireSize,
  requireWhole,
  type Seeded,
  withTerminals,
} from "./generated.js";

/** The parameters of the paper's G(t, a, b, p). */
export interface PlantedOptions extends Seeded {
  /** t, the number of terminals. */
  readonly terminals: number;
  /** a, the number of vertices in the hub. */
  readonly hub: number;
  /** b, the number of vertices in each terminal's clique, the terminal included. */
  readonly clique: number;
  /** p, the chance that an edge is kept. */
  readonly probability: number;
}

/** A Multiway Cut instance with `hub + terminals * clique` vertices, of which the first `hub` are a solution. */
export function plantedInstance(options: PlantedOptions): Generated<MultiwayCutProblem<number>> {
  const { terminals, hub, clique, probability, seed = DEFAULT_SEED } = options;
  requireWhole("terminals", terminals, 2);
  requireWhole("hub", hub, 1);
  requireWhole("clique", clique, 1);
  requireProbability(probability);
  const vertices = hub + terminals * clique;
  requireSize(vertices, probability * (hub ** 2 / 2 + terminals * clique * (clique / 2 + hub)));

  const builder = new GraphBuilder();
  const draw = new EdgeDrawer(seededRandom(seed), probability, (u, v) => builder.addEdge(u, v));
  const firsts = Array.from({ length: terminals }, (_, i) => hub + i * clique);
  draw.within([0, hub]);
  for (const first of firsts) {
    const members: Range = [first, first + clique];
    draw.within(members);
    draw.between(members, [0, hub]);
  }
  return {
    problem: withTerminals(builder.build(vertices), numberLabels(vertices), firsts),
    recipe: { generator: "planted", options: { terminals, hub, clique, probability, seed } },
  };
}
