// The two plots with a curve for each solver: the cactus plot and the performance profile.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import * as Plot from "@observablehq/plot";
import { compareNames, largest, smallest } from "../collections.js";
import { type Contest, type Contestant, hasRun, timeLimitsOf } from "../contest.js";
import type { Dataset } from "../dataset.js";
import { counted, formatCount, formatSeconds } from "../text.js";
import { COLOURS } from "../theme.js";
import {
  decadesAround,
  type Figure,
  framed,
  type LegendEntry,
  PER_CENT_AXIS,
  PLOT_HEIGHT,
  powersOfTen,
} from "./figure.js";

/** The colour and dashes of a solver's curve, by its name. */
export type Pens = (name: string) => { colour: string; dashes: string };

const { black, blue, orange, green, purple, sky, vermilion } = COLOURS;
const LINE_COLOURS = [black, blue, orange, green, purple, sky, vermilion];
const DASHES = ["none", "6 3", "1.5 3", "9 3 2 3", "3 3", "14 4"];

/** A solver keeps its pen in all plots, and its +cc variant has the same colour in dashes. */
export function pensFor({ jobs }: Dataset): Pens {
  const familyOf = (name: string): string => name.replace("+cc", "");
  const names = new Set(jobs.filter((job) => !job.isKernel).map((job) => job.contestant));
  const families = [...new Set(Array.from(names, familyOf))].sort(
    (a, b) => Number(b === "auto") - Number(a === "auto") || compareNames(a, b),
  );
  return (name) => {
    const index = families.indexOf(familyOf(name));
    const pattern = 2 * Math.floor(index / LINE_COLOURS.length) + Number(name !== familyOf(name));
    return { colour: LINE_COLOURS[index % LINE_COLOURS.length], dashes: DASHES[pattern % DASHES.length] };
  };
}

/** A staircase that rises by `step` at each of `values`, and runs on to `end`. */
function staircase(name: string, pens: Pens, values: number[], step: number, [start, end]: number[]): Plot.Markish {
  const sorted = values.toSorted((a, b) => a - b);
  const corners = [[start, 0], ...sorted.map((value, i) => [value, (i + 1) * step]), [end, sorted.length * step]];
  const { colour, dashes } = pens(name);
  return Plot.line(
    corners.filter(([x], i) => x !== corners[i + 1]?.[0]),
    {
      curve: "step-after",
      stroke: colour,
      strokeDasharray: dashes,
      strokeWidth: 2,
      strokeLinecap: "butt",
      title: () => name,
    },
  );
}

export function cactusPlot({ problem, solvers }: Contest, pens: Pens): Figure[] {
  const times = solvers.flatMap((solver) => [...solver.times.values()]);
  if (times.length === 0) return [];
  const [start, afterStart] = decadesAround(smallest(times), smallest(times));
  // Past the time limit, nothing is known of what would be solved.
  const end = Math.max(afterStart, largest(times), timeLimitsOf(solvers)[0] ?? 0);
  const total = largest(solvers.map(({ trials }) => trials.size));
  const legend = solvers.map(
    ({ name, times, trials }): LegendEntry => ({ text: `${name} (${times.size}/${trials.size})`, ...pens(name) }),
  );
  const draw: Figure["draw"] = (surface) =>
    framed(surface, `${PROBLEM_NAMES[problem]}: instances solved`, legend, {
      height: PLOT_HEIGHT,
      x: {
        type: "log",
        domain: [start, end],
        ticks: powersOfTen(start, end, surface.width - 70),
        tickFormat: formatSeconds,
        label: "Time allowed per instance",
        grid: true,
      },
      y: {
        domain: [0, total],
        ticks: Math.min(total, 6),
        tickFormat: formatCount,
        label: `Solved, of ${formatCount(total)}`,
        grid: true,
      },
      marks: [
        Plot.ruleY([0, total], { strokeOpacity: 0.35 }),
        solvers.toReversed().map(({ name, times }) => staircase(name, pens, [...times.values()], 1, [start, end])),
      ],
    });
  return [{ id: `${problem}-cactus`, draw }];
}

/** After Dolan and Moré. Only instances on which every solver has run can be compared. */
export function performanceProfile({ problem, instances, solvers }: Contest, pens: Pens): Figure[] {
  const common = instances.filter((instance) => solvers.every((solver) => hasRun(solver, instance)));
  const fastest = common.map((instance) => smallest(solvers.flatMap(({ times }) => times.get(instance) ?? [])));
  const ratiosOf = ({ times }: Contestant): number[] =>
    common.flatMap((instance, i) => (times.has(instance) ? [(times.get(instance) as number) / fastest[i]] : []));
  const ratios = solvers.flatMap(ratiosOf);
  if (solvers.length < 2 || ratios.length === 0) return [];
  const domain = decadesAround(1, largest(ratios));
  const legend = solvers.map(({ name }): LegendEntry => ({ text: name, ...pens(name) }));
  const draw: Figure["draw"] = (surface) =>
    framed(surface, `${PROBLEM_NAMES[problem]}: profile`, legend, {
      height: PLOT_HEIGHT,
      marginRight: 30,
      x: {
        type: "log",
        domain,
        ticks: powersOfTen(...domain, surface.width - 80),
        tickFormat: (ratio) => `${formatCount(ratio)}×`,
        label: "Time relative to the fastest on the instance",
        grid: true,
      },
      y: {
        ...PER_CENT_AXIS,
        label: `Solved, of the ${counted(common.length, "instance")} that all ran`,
        grid: true,
      },
      marks: [
        Plot.ruleY([0, 100], { strokeOpacity: 0.35 }),
        solvers
          .toReversed()
          .map((solver) => staircase(solver.name, pens, ratiosOf(solver), 100 / common.length, domain)),
      ],
    });
  return [{ id: `${problem}-profile`, draw }];
}
