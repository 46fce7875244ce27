// Parsers for the values of flags. Commander names the flag and the value in front of their messages.
import { InvalidArgumentError } from "commander";

/** A parser for whole numbers from `least` up. */
export function wholeNumber(least = 0): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number, ${least} or more.`);
  };
}

/** Parses a duration in seconds. */
export function seconds(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds, such as 2.5.");
}
