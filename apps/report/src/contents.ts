// Every table and plot of a dataset. The page, its script and the exported files all start from here.
import { type Contest, contestsOf } from "./contest.js";
import type { Dataset } from "./dataset.js";
import { comparisonPlot } from "./figures/comparison.js";
import { cactusPlot, pensFor, performanceProfile } from "./figures/curves.js";
import type { Figure } from "./figures/figure.js";
import { gapsPlot } from "./figures/gaps.js";
import { reductionsPlot } from "./figures/reductions.js";
import { paperTables } from "./tables/paper.js";
import { openTable, reductionsTable, standingsTable } from "./tables/summary.js";
import type { Table } from "./tables/table.js";

export interface Chapter {
  id: string;
  title: string;
  /** How to read what follows. */
  guide: string;
  figures: Figure[];
  tables: Table[];
}

export interface Contents {
  contests: Contest[];
  /** The chapters after the findings. One for which there is no data is left out. */
  chapters: Chapter[];
  figures: Figure[];
  tables: Table[];
}

/** `compare` names the two solvers that are shown head to head. */
export function contentsOf(dataset: Dataset, compare?: readonly string[]): Contents {
  const contests = contestsOf(dataset);
  const pens = pensFor(dataset);
  const chapters: Chapter[] = [
    {
      id: "cactus",
      title: "Cactus plot",
      guide:
        "How many instances each algorithm solves within a given time for each. Higher is better. " +
        "The space above the end of a curve is what it did not solve.",
      figures: contests.flatMap((contest) => cactusPlot(contest, pens)),
      tables: [],
    },
    {
      id: "profile",
      title: "Performance profile",
      guide:
        "The share of instances that each algorithm solves within a given multiple of the fastest time. " +
        "A curve starts at the share on which it is the fastest, and ends at the share that it solves.",
      figures: contests.flatMap((contest) => performanceProfile(contest, pens)),
      tables: [],
    },
    {
      id: "comparison",
      title: "Head to head",
      guide:
        "Each point is an instance; rest the pointer on it for its name. " +
        "Time-outs, failures and unproved answers lie in the grey bands.",
      figures: contests.flatMap((contest) => comparisonPlot(contest, compare)),
      tables: [],
    },
    {
      id: "gaps",
      title: "Remaining gaps",
      guide: "Each point is an instance that the algorithm did not solve; their number follows its name.",
      figures: contests.flatMap(gapsPlot),
      tables: contests.flatMap(openTable),
    },
    {
      id: "reductions",
      title: "Reductions",
      guide:
        "A rule forces a vertex into the solution, or rules it out by removing it or marking it as undeletable. " +
        "What is left is for a solver to decide. Under a chain of rules stands what each of them added.",
      figures: contests.flatMap(reductionsPlot),
      tables: contests.flatMap(reductionsTable),
    },
    {
      id: "paper",
      title: "The paper's tables",
      guide:
        "These results, in the layouts of Pilipczuk and Ziobro's “Experimental Evaluation of Parameterized " +
        "Algorithms for Graph Separation Problems”. A blank cell means that no job gives the value.",
      figures: [],
      tables: paperTables(contests),
    },
  ].filter(({ figures, tables }) => figures.length + tables.length > 0);
  return {
    contests,
    chapters,
    figures: chapters.flatMap(({ figures }) => figures),
    tables: [...contests.flatMap(standingsTable), ...chapters.flatMap(({ tables }) => tables)],
  };
}
