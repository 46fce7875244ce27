// Workers load the built package, so build first.
import { Random, solve } from "@halfcut/graph-core";
import { expect, test } from "vitest";
import { multiwayCutAsync, multiwayCutTeam } from "../dist/threads.js";
import { searchExhaustively } from "../src/exhaustive.js";
import { multiwayCut } from "../src/index.js";
import { coverWithGroups } from "../src/labelling/groups.js";
import { blueprintFor, Labelling } from "../src/labelling/relaxation.js";
import { splitIntoParts } from "../src/split.js";
import { randomGrid, randomHubs } from "./shapes.js";

/** Gives `body` a function that solves a problem by one stage, on a team whose workers last for all its calls. */
function withStage(threads, body) {
  const team = multiwayCutTeam(threads);
  const solveBy = (problem, stage, options) => {
    const search = (_, run) => {
      const ledger = splitIntoParts(problem, run);
      for (const account of ledger.accounts) stage(account, run);
      ledger.report();
    };
    return solve({ name: "test", problems: ["mwc"], search }, problem, { ...options, team });
  };
  try {
    return body(solveBy);
  } finally {
    team.close();
  }
}

const blueprintOf = (account, run) => blueprintFor(coverWithGroups(account.part, run.poll), account.best.length);

test("both searches, divided among three threads, find the optimum and refute one less", () => {
  withStage(3, (solveBy) => {
    for (let seed = 0; seed < 12; seed++) {
      const { problem, optimum } = randomHubs(new Random(seed), 7);
      const byPacking = (account, run) => searchExhaustively(account, undefined, run);
      const byLabelling = (account, run) => searchExhaustively(account, blueprintOf(account, run), run);
      for (const stage of [byPacking, byLabelling]) {
        expect(solveBy(problem, stage)).toMatchObject({ status: "optimal", size: optimum });
        expect(solveBy(problem, stage, { k: optimum - 1 }).status).toBe("infeasible");
      }
    }
  });
});

test("iterations give the same numbers on any number of threads", () => {
  const problem = randomGrid(new Random(1), { width: 50, height: 50, terminals: 12, reach: 20 });
  const boundOn = (threads) => {
    let bound = Number.NaN;
    const stage = (account, run) => {
      const labelling = new Labelling(blueprintOf(account, run));
      labelling.iterate(1000, run.poll, run.team);
      bound = labelling.bound();
    };
    withStage(threads, (solveBy) => solveBy(problem, stage));
    return bound;
  };
  expect(boundOn(2) - boundOn(1)).toBe(0);
});

test("the asynchronous entry agrees with the synchronous one", async () => {
  const problem = randomGrid(new Random(3), { width: 90, height: 90, terminals: 4, reach: 6 });
  const { size, solution } = multiwayCut(problem);
  expect(await multiwayCutAsync(problem, { threads: 1 })).toMatchObject({ status: "optimal", size, solution });
});
