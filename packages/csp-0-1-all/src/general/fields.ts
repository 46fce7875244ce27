// Checks on data that may come from anywhere. Each names the place of a fault as a path, such as constraints[3].image.
import { InputError, type Label, nearestLabel, quoteLabel } from "@halfcut/graph-core";

const SHOWN_CHARACTERS = 60;

/** Any datum, short enough for a message. */
export function shown(datum: unknown): string {
  if (typeof datum === "object" && datum !== null) return Array.isArray(datum) ? "a list" : "an object";
  const text = typeof datum === "string" ? JSON.stringify(datum) : String(datum);
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}

export function wrong(place: string, expected: string, datum: unknown): InputError {
  return new InputError(`${place} must be ${expected}, but is ${datum === undefined ? "missing" : shown(datum)}`);
}

/** "; did you mean …?", if one of `known` is close to `name`. */
export function hint(known: readonly Label[], name: Label): string {
  const nearest = nearestLabel(known, name);
  return nearest === undefined ? "" : `; did you mean ${quoteLabel(nearest)}?`;
}

export function objectAt(place: string, datum: unknown): Record<string, unknown> {
  // A Map would pass as an object without fields.
  if (Object.prototype.toString.call(datum) !== "[object Object]") throw wrong(place, "a plain object", datum);
  return datum as Record<string, unknown>;
}

/** A misspelt field would otherwise change the problem without a word. */
export function refuseOtherFields(place: string, object: object, fields: readonly string[]): void {
  for (const field in object) {
    if (fields.includes(field)) continue;
    const advice = hint(fields, field) || `; its fields are ${fields.join(", ")}`;
    throw new InputError(`${place} has an unknown field ${shown(field)}${advice}`);
  }
}

export function listAt(place: string, datum: unknown): readonly unknown[] {
  if (!Array.isArray(datum)) throw wrong(place, "a list", datum);
  return datum;
}

export function pairAt(place: string, datum: unknown): readonly unknown[] {
  const list = listAt(place, datum);
  if (list.length !== 2) throw new InputError(`${place} must have 2 entries, but has ${list.length}`);
  return list;
}
