// HTML and SVG from templates. Whatever is put into a template is text, unless it came from a template itself.

/** Text that is already HTML or SVG. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a template takes. `false` and `undefined` add nothing, so that parts can be conditional. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** The tag for templates of HTML or SVG. Attribute values must stand in double quotes. */
export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(literals.map((literal, i) => literal + sourceOf(contents[i])).join(""));
}

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.source;
  return typeof content === "object" ? content.map(sourceOf).join("") : escapeText(String(content));
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escapeText(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** `text` on one line, and without the characters that XML cannot hold even as entities. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
