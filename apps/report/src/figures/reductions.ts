// What became of the deletable vertices under each reduction.
import { PROBLEM_NAMES } from "@halfcut/graph-core";
import * as Plot from "@observablehq/plot";
import type { Contest } from "../contest.js";
import { effectsOf, FATES } from "../reductions.js";
import { formatShare } from "../text.js";
import { COLOURS, GREY } from "../theme.js";
import { type Figure, framed, namesOnTheLeft, PER_CENT_AXIS } from "./figure.js";

const ROW_HEIGHT = 28;
const FATE_COLOURS = { forced: COLOURS.orange, marked: COLOURS.blue, deletable: GREY };

export function reductionsPlot(contest: Contest): Figure[] {
  const effects = effectsOf(contest);
  const bars = effects.flatMap(({ shares, within }, row) =>
    FATES.flatMap(({ fate, title }) =>
      shares
        ? {
            row,
            within,
            share: 100 * shares[fate],
            colour: FATE_COLOURS[fate],
            title: `${title}: ${formatShare(shares[fate])}`,
          }
        : [],
    ),
  );
  if (bars.length === 0) return [];
  // What a rule adds is often too little for a bar, so it is written too, where there is room.
  const gains = effects.flatMap(({ shares, within }, row) => {
    const gain = shares && within ? shares.forced + shares.marked : 1;
    return gain < 0.75 ? { row, end: 100 * gain, text: `+${formatShare(gain)}` } : [];
  });
  const names = effects.map(({ name }) => name);
  const legend = FATES.map(({ fate, title }) => ({ text: title.toLowerCase(), colour: FATE_COLOURS[fate] }));
  const barsOf = (within: boolean): Plot.Markish =>
    Plot.barX(
      bars.filter((bar) => bar.within === within),
      { x: "share", y: "row", fill: "colour", title: "title", insetTop: within ? 5 : 0, insetBottom: within ? 5 : 0 },
    );
  const draw: Figure["draw"] = (surface) => {
    const { marginLeft, fit } = namesOnTheLeft(names, surface.width);
    return framed(surface, `${PROBLEM_NAMES[contest.problem]}: reductions`, legend, {
      height: 50 + names.length * ROW_HEIGHT,
      marginTop: 8,
      marginLeft,
      x: { ...PER_CENT_AXIS, label: "Mean share of the deletable vertices" },
      y: {
        type: "band",
        domain: [...names.keys()],
        tickFormat: (row) => fit(names[row]),
        tickSize: 0,
        label: null,
        padding: 0.25,
      },
      color: { type: "identity" },
      marks: [
        barsOf(false),
        barsOf(true),
        Plot.text(gains, { x: "end", y: "row", text: "text", dx: 5, textAnchor: "start" }),
      ],
    });
  };
  return [{ id: `${contest.problem}-reductions`, draw }];
}
