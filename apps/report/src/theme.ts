/** The palette of Okabe and Ito for colour-blind readers, without its yellow, which is too faint on white. */
export const COLOURS = {
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  purple: "#cc79a7",
  sky: "#56b4e9",
  vermilion: "#d55e00",

  black: "#111111",
} as const;

/** For what has no part in the answer. */
export const GREY = "#c4c8cd";

/** For text of lesser weight. */
export const MUTED = "#555c66";

/** The fonts of the page and of all pictures. */
export const FONT_FAMILY = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
