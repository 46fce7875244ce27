import { DEFAULT_SEED } from "@halfcut/graph-core";
import { seededRandom } from "./draw.js";
import type { Generated, Seeded } from "./generated.js";
import { MAX_CUT_GRAPHS, maxCutInstance } from "./max-cut.js";
import { plantedInstance } from "./planted.js";

/** An instance of a suite, which is made only when asked for. */
export interface SuiteEntry {
  /** Its name, fit for a file. */
  readonly name: string;
  /** Makes it. */
  generate(): Generated;
}

const TERMINAL_COUNTS = [3, 4, 5, 7, 10];
const CLIQUE_SIZES = [50, 100, 200];
const PERCENTAGES = [20, 30, 40];

/**
 * The 8 Max Cut instances of Pilipczuk and Ziobro and all 135 points of their planted grid, under their names. The
 * planted ones are new draws, so their optima differ from the paper's.
 */
export function paperSuite({ seed = DEFAULT_SEED }: Seeded = {}): SuiteEntry[] {
  const random = seededRandom(seed);
  const padded = (count: number): string => String(count).padStart(3, "0");
  const entries: SuiteEntry[] = MAX_CUT_GRAPHS.map((graph) => ({
    name: `maxcut_${graph}`,
    generate: () => maxCutInstance(graph),
  }));
  for (const hub of CLIQUE_SIZES) {
    for (const terminals of TERMINAL_COUNTS) {
      for (const clique of CLIQUE_SIZES) {
        for (const percent of PERCENTAGES) {
          const options = { terminals, hub, clique, probability: percent / 100, seed: random.uint32() };
          const name = `planted_${[hub, terminals, clique].map(padded).join("_")}_${percent}`;
          entries.push({ name, generate: () => plantedInstance(options) });
        }
      }
    }
  }
  return entries;
}
