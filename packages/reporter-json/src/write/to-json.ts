// Taken at import, before a test can stub it.
const { stringify } = JSON;

/** JSON allows these raw, but some readers of lines break at them. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** JSON text that is one line to any reader. */
export function toJson(value: object): string {
  return stringify(value).replace(LINE_BREAKS, escaped);
}
