import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { oddCycleTransversalProblem } from "@halfcut/graph-core";
import { expect, test } from "vitest";
import { openPage } from "../../../test/browser.js";
import { drawSolution } from "../src/drawing/index.js";
import { buildReport } from "../src/index.js";
import { CRASHED, runOf, TIMED_OUT } from "./runs.js";

const AWKWARD = ["</script>", "a_b%", '<img src="x.png"><!-- &amp;\u00a0"'];
const RIVAL = "</title><b>rival";

const rows = [...AWKWARD, ...Array.from({ length: 40 }, (_, i) => `g${i + 1}`)].flatMap((instance, i) => [
  { instance, algorithm: "auto", seconds: 0.002 * (i + 1) },
  { instance, algorithm: "csp", ...(i % 10 === 0 ? TIMED_OUT : { seconds: 0.1 * (i + 1) }) },
  { instance, algorithm: RIVAL, ...(i === 1 ? { ...CRASHED, message: "</script>" } : { seconds: 0.05 * (i + 1) }) },
]);
const report = buildReport(new Map([["</script>", runOf(rows)]]), { title: "</title></script>" });

/** The root's name and all the text of an SVG file, as a strict XML parser sees them. */
const parseSvg = (page, source) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      faults: svg.querySelectorAll("parsererror, img, b, script").length,
      text: svg.documentElement.textContent,
    };
  }, source);

test("the report works in a browser, offline", async (context) => {
  const { page, errors, requests } = await openPage(context);
  const folder = mkdtempSync(join(tmpdir(), "halfcut-"));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "report.html"), report.html);
  const address = pathToFileURL(join(folder, "report.html")).href;
  await page.goto(address);
  const jobs = page.locator("#jobs");
  const column = (number) => jobs.locator(`tbody td:nth-child(${number})`).allTextContents();
  const save = async (place, format) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      place.getByRole("button", { name: format }).click(),
    ]);
    return readFileSync(await download.path(), "utf8");
  };

  // Names are text.
  expect(await page.title()).toBe("</title></script>");
  expect(await column(1)).toEqual(expect.arrayContaining(AWKWARD));
  expect(await page.locator("img, b").count()).toBe(0);

  // Rows come in portions, and sort by value rather than by text.
  expect(await jobs.getByRole("status").textContent()).toBe("Showing 100 of 129 jobs");
  await jobs.getByRole("button", { name: "Show more" }).click();
  expect(await column(1)).toHaveLength(129);
  await jobs.getByRole("button", { name: "Time" }).click();
  expect((await column(4)).slice(0, 6)).toEqual(["2 ms", "4 ms", "6 ms", "8 ms", "10 ms", "12 ms"]);
  await jobs.getByRole("button", { name: "Time" }).click();
  expect((await column(4)).slice(4, 6)).toEqual(["10 s", "4.3 s"]);

  // Filters combine, and what is saved is what they leave.
  await jobs.getByLabel("Outcome").selectOption("time-out");
  expect(await column(1)).toEqual(["</script>", "g8", "g18", "g28", "g38"]);
  await jobs.getByRole("searchbox").fill("G1");
  expect(await column(1)).toEqual(["g18"]);
  expect((await save(jobs, "LaTeX")).match(/^.*time-out/gm)).toEqual(["g18 & csp & time-out"]);

  // Any two solvers can be compared, and every SVG is well-formed.
  const comparison = page.locator("#plot-oct-comparison");
  await comparison.getByLabel("with", { exact: true }).selectOption("csp");
  const saved = await save(comparison, "SVG");
  expect(saved).toContain("Time of csp");
  const problem = oddCycleTransversalProblem({ edges: [AWKWARD, AWKWARD.slice(1)] });
  const drawing = drawSolution(problem, { status: "optimal", solution: [], size: 0 });
  for (const source of [saved, report.files.get("oct-comparison.svg"), drawing]) {
    const { text } = await parseSvg(page, source);
    for (const name of AWKWARD) expect(text).toContain(name);
  }
  const exported = [...report.files].filter(([name]) => name.endsWith(".svg")).map(([, source]) => source);
  for (const source of [saved, drawing, ...exported]) expect((await parseSvg(page, source)).faults).toBe(0);

  // On a phone the plots are drawn anew, and the page is no wider than the screen.
  await page.setViewportSize({ width: 375, height: 700 });
  await page.locator('#plot-oct-cactus .plot > svg[width="343"]').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  expect(errors).toEqual([]);
  expect(requests).toEqual([address]);
});
