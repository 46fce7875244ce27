// What became of the vertices under each reduction.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import * as Plot from "@observablehq/plot";
import type { Contest } from "../contest.js";
import { effectsOf, FATES } from "../reductions.js";
import { formatShare } from "../text.js";
import { COLOURS, GREY } from "../theme.js";
import { type Figure, framed, namesOnTheLeft } from "./figure.js";

const ROW_HEIGHT = 28;
const FATE_COLOURS = { forced: COLOURS.vermilion, removed: COLOURS.blue, undeletable: COLOURS.sky, left: GREY };

export function reductionsPlot(contest: Contest): Figure[] {
  const bars = effectsOf(contest).flatMap(({ name, shares, within }) =>
    shares
      ? FATES.filter(({ fate }) => !(within && fate === "left")).map(({ fate, title }) => ({
          name,
          share: 100 * shares[fate],
          colour: FATE_COLOURS[fate],
          title: `${title}: ${formatShare(shares[fate])}`,
        }))
      : [],
  );
  if (bars.length === 0) return [];
  const names = [...new Set(bars.map(({ name }) => name))];
  const legend = FATES.map(({ fate, title }) => ({ text: title.toLowerCase(), colour: FATE_COLOURS[fate] }));
  const draw: Figure["draw"] = (surface) => {
    const { marginLeft, fit } = namesOnTheLeft(names, surface.width);
    return framed(surface, `${PROBLEM_NAMES[contest.problem]}: reductions`, legend, {
      height: 50 + names.length * ROW_HEIGHT,
      marginTop: 8,
      marginLeft,
      x: {
        domain: [0, 100],
        ticks: [0, 25, 50, 75, 100],
        tickFormat: (share) => `${share}%`,
        label: "Mean share of the vertices",
      },
      y: { domain: names, tickFormat: fit, tickSize: 0, label: null, padding: 0.25 },
      color: { type: "identity" },
      marks: [Plot.barX(bars, { x: "share", y: "name", fill: "colour", title: "title" })],
    });
  };
  return [{ id: `${contest.problem}-reductions`, draw }];
}
