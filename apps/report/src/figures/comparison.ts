// Two solvers against each other, with a point for each instance.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import * as Plot from "@observablehq/plot";
import { largest, smallest } from "../collections.js";
import { type Contest, type Contestant, hasRun } from "../contest.js";
import type { Instance } from "../dataset.js";
import { formatSeconds, shorten } from "../text.js";
import { COLOURS, MUTED } from "../theme.js";
import { decadesAround, type Figure, framed, powersOfTen } from "./figure.js";

/** The two solvers with these names if the contest has both, and otherwise its best two. */
export function pairOf({ solvers }: Contest, names: readonly string[] = []): Contestant[] {
  const named = names.flatMap((name) => solvers.filter((solver) => solver.name === name));
  return named.length === 2 ? named : solvers.slice(0, 2);
}

export function comparisonPlot(contest: Contest, names?: readonly string[]): Figure[] {
  const [across, up] = pairOf(contest, names);
  if (!up) return [];
  const common = contest.instances.filter((instance) => hasRun(across, instance) && hasRun(up, instance));
  const times = common.flatMap((instance) => [across, up].flatMap(({ times }) => times.get(instance) ?? []));
  const [least, most] = times.length > 0 ? decadesAround(smallest(times), largest(times)) : [0.001, 1];
  // Unsolved instances lie in a band past the end of each axis.
  const beyond = (share: number): number => most * (most / least) ** share;
  const unsolved = beyond(0.08);
  const points = common.map((instance) => ({
    x: across.times.get(instance) ?? unsolved,
    y: up.times.get(instance) ?? unsolved,
    title: `${instance.name}; ${describeTrial(across, instance)}; ${describeTrial(up, instance)}`,
  }));
  const [acrossName, upName] = [shorten(across.name, 26), shorten(up.name, 26)];
  const groups = [
    { text: `${acrossName} faster`, colour: COLOURS.blue, members: points.filter(({ x, y }) => x < y) },
    { text: `${upName} faster`, colour: COLOURS.vermilion, members: points.filter(({ x, y }) => x > y) },
    { text: "tied or both unsolved", colour: MUTED, members: points.filter(({ x, y }) => x === y) },
  ];
  const legend = groups.map(({ text, colour, members }) => ({ text: `${text} (${members.length})`, colour }));
  const draw: Figure["draw"] = (surface) => {
    const side = Math.min(surface.width, 510) - 72;
    const [start, bandStart, end] = [least / (most / least) ** 0.02, beyond(0.01), beyond(0.11)];
    const axis = (name: string): Plot.ScaleOptions => ({
      type: "log",
      domain: [start, end],
      ticks: powersOfTen(least, most, 0.88 * side),
      tickFormat: formatSeconds,
      label: `Time of ${name}`,
      grid: true,
    });
    const band = { x2: end, y2: end, fill: "#eceef1" };
    return framed(surface, `${PROBLEM_NAMES[contest.problem]}: head to head`, legend, {
      height: side + 70,
      marginLeft: 58,
      marginRight: surface.width - side - 58,
      x: axis(acrossName),
      y: axis(upName),
      marks: [
        Plot.rect([0], { ...band, x1: bandStart, y1: start }),
        Plot.rect([0], { ...band, x1: start, y1: bandStart }),
        Plot.text(["unsolved"], { x: start, y: beyond(0.035), dx: 4, textAnchor: "start", fill: MUTED }),
        Plot.text(["unsolved"], { x: beyond(0.035), y: start, dy: -4, textAnchor: "start", rotate: -90, fill: MUTED }),
        Plot.link([0], { x1: start, y1: start, x2: end, y2: end, strokeOpacity: 0.4 }),
        groups.map(({ colour, members }) =>
          Plot.dot(members, { x: "x", y: "y", title: "title", r: 3.5, fill: colour, fillOpacity: 0.6 }),
        ),
      ],
    });
  };
  return [{ id: `${contest.problem}-comparison`, draw }];
}

function describeTrial({ name, times, trials }: Contestant, instance: Instance): string {
  const time = times.get(instance);
  return `${name}: ${time === undefined ? trials.get(instance)?.outcome : formatSeconds(time)}`;
}
