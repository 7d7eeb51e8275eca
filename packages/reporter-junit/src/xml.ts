/** All that XML 1.0 cannot hold, even as a reference. With `u`, paired surrogates do not match. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A parser would turn a raw CR into LF, and in an attribute all three of these into spaces. */
const MARKUP = { text: /[&<>\r]/g, attribute: /[&<>"\t\n\r]/g };
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

function spelledOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** The text as a parser will read it back: what XML cannot hold is spelled out, as in `\u0000`. */
export function visible(text: string): string {
  return text.replace(FORBIDDEN, spelledOut);
}

export function content(text: string): string {
  return visible(text).replace(MARKUP.text, reference);
}

/** An attribute with the space before it, or nothing when it has no value. */
export function attribute(name: string, value: string | null): string {
  return value === null ? '' : ` ${name}="${visible(value).replace(MARKUP.attribute, reference)}"`;
}

/** The `time` attribute. The schema allows three decimals. */
export function time(milliseconds: number): string {
  return ` time="${(milliseconds / 1000).toFixed(3)}"`;
}
