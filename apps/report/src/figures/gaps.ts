// How far each solver was from a proof, on the instances that it did not solve.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import * as Plot from "@observablehq/plot";
import { type Contest, gapOf } from "../contest.js";
import { isFailure } from "../dataset.js";
import { COLOURS } from "../theme.js";
import { type Figure, framed, namesOnTheLeft, PER_CENT_AXIS } from "./figure.js";

const ROW_HEIGHT = 26;

export function gapsPlot({ problem, solvers }: Contest): Figure[] {
  const points = solvers.flatMap(({ name, trials }) => {
    const unsolved = [...trials].filter(([, { outcome }]) => outcome !== "solved" && outcome !== "not run");
    return unsolved.map(([instance, job]) => {
      const hasBounds = !isFailure(job) && job.size !== null && job.lowerBound !== null;
      return {
        row: `${name} (${unsolved.length})`,
        hasBounds,
        gap: hasBounds ? 100 * gapOf(job.lowerBound, job.size) : 100,
        title: `${instance.name}: ${job.outcome}${hasBounds ? `, between ${job.lowerBound} and ${job.size}` : ""}`,
      };
    });
  });
  if (points.length === 0) return [];
  const rows = [...new Set(points.map(({ row }) => row))];
  const groups = [
    { text: "ended with both bounds", colour: COLOURS.blue, members: points.filter((point) => point.hasBounds) },
    { text: "failed or lacks a bound", colour: COLOURS.vermilion, members: points.filter((point) => !point.hasBounds) },
  ].filter(({ members }) => members.length > 0);
  const draw: Figure["draw"] = (surface) => {
    const { marginLeft, fit } = namesOnTheLeft(rows, surface.width);
    return framed(surface, `${PROBLEM_NAMES[problem]}: remaining gaps`, groups, {
      height: 50 + rows.length * ROW_HEIGHT,
      marginTop: 8,
      marginLeft,
      x: {
        ...PER_CENT_AXIS,
        inset: 6,
        label: "(solution − lower bound) / solution",
        grid: true,
      },
      y: { domain: rows, tickFormat: fit, tickSize: 0, label: null, grid: true },
      marks: groups.map(({ colour, members }) =>
        Plot.dot(members, { x: "gap", y: "row", title: "title", r: 4.5, fill: colour, fillOpacity: 0.45 }),
      ),
    });
  };
  return [{ id: `${problem}-gaps`, draw }];
}
