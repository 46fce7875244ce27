import { gzipSync } from "node:zlib";

/** What to write to `path` for `text`: gzip if the name ends in .gz. */
export function packedFor(path: string, text: string): Uint8Array | string {
  return /\.gz$/i.test(path) ? gzipSync(text) : text;
}
