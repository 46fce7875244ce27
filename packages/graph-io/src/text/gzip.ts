// What both ways of unpacking share: Node's zlib, and the portable one.
import { InputError } from "@halfcut/graph-core";
import { aboveLimit, LIMITS } from "../limits.js";
import { startsWith } from "./encoding.js";

/** Deflate packs no tighter than this. */
const BEST_RATIO = 1032;

/** Whether `data` is gzipped. If it admits to unpacking past the limit, it is refused here, unopened. */
export function needsUnpacking(data: Uint8Array, name: string): boolean {
  if (!startsWith(data, "\x1f\x8b")) return false;
  const size = uint32Before(data, data.length);
  if (size <= LIMITS.bytes || size > BEST_RATIO * data.length) return true;
  throw new InputError(`${name}: the gzip data is cut short, or its unpacked size is ${aboveLimit("bytes")}`);
}

/** The little-endian number in the four bytes before `end`. */
export function uint32Before(data: Uint8Array, end: number): number {
  return (data[end - 4] | (data[end - 3] << 8) | (data[end - 2] << 16) | (data[end - 1] << 24)) >>> 0;
}

/** The refusal of gzip data that does not unpack. */
export function damagedGzip(name: string): InputError {
  return new InputError(`${name}: the gzip data is damaged or cut short`);
}
