import { InputError } from "@halfcut/graph-core";

/** The most that a file may hold. Input past a limit is refused before the memory for it is taken. */
export const LIMITS: {
  /** Vertices. */
  readonly vertices: number;
  /** Edges as the file lists them, repeats included. */
  readonly edges: number;
  /** Bytes in one line. JSON and GraphML, which have no lines to speak of, are exempt. */
  readonly lineLength: number;
  /** Levels of nesting in JSON and GraphML. */
  readonly nesting: number;
  /** Bytes in the file, after unpacking. */
  readonly bytes: number;
} = Object.freeze({
  vertices: 16_000_000,
  edges: 100_000_000,
  lineLength: 16_000_000,
  nesting: 200,
  bytes: 500_000_000,
});

const UNITS: Record<keyof typeof LIMITS, string> = {
  vertices: "vertices",
  edges: "edges",
  lineLength: "bytes in a line",
  nesting: "levels of nesting",
  bytes: "bytes",
};

/** The end of a message, such as "above the limit of 200 levels of nesting". */
export function aboveLimit(limit: keyof typeof LIMITS): string {
  return `above the limit of ${String(LIMITS[limit]).replace(/\B(?=(\d{3})+$)/g, ",")} ${UNITS[limit]}`;
}

/** The refusal of a file that has, or unpacks to, too many bytes. */
export function tooLarge(name: string): InputError {
  return new InputError(`${name}: its size is ${aboveLimit("bytes")}`);
}
