import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/workspaces.js";
import { openPage } from "./browser.js";

// The instances are large enough to reach the WebAssembly of each package.
const PROGRAM = `
  import { Random } from "@halfcut/graph-core";
  import { randomProblem } from "@halfcut/graph-core/testing";
  import { kernelizeMultiwayCut } from "@halfcut/matroid-kernel";
  import { multiwayCut } from "@halfcut/multiway-cut";
  import { oddCycleTransversal } from "@halfcut/odd-cycle-transversal";

  const tangle = randomProblem("mwc", new Random(1), { vertices: 300, degree: 6, terminals: 12, plain: true });
  const dense = randomProblem("oct", new Random(1), { vertices: 50, degree: 10, plain: true });
  const kernel = kernelizeMultiwayCut(tangle);
  const [cut, transversal] = [multiwayCut(kernel), oddCycleTransversal(dense)];
  export const outcome = {
    statuses: [cut.status, transversal.status],
    relaxed: cut.stats.iterations > 0,
    lifted: kernel.lift(cut.solution).length,
    direct: multiwayCut(tangle).size,
    transversal: transversal.size,
  };
`;

test("the built solvers and kernels, bundled for a browser, give the answers that they give in Node", async (context) => {
  const { page, errors, requests } = await openPage(context);
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    globalName: "bundle",
    write: false,
  });
  const script = outputFiles[0].text;
  await page.addScriptTag({ content: script });
  expect([errors, requests]).toEqual([[], []]);
  const outcome = await page.evaluate("bundle.outcome");
  expect(outcome).toMatchObject({ statuses: ["optimal", "optimal"], relaxed: true, lifted: outcome.direct });
  expect(outcome).toEqual(new Function(`${script}; return bundle.outcome;`)());
});
