/** `index`, or the place before it where cutting there would split a surrogate pair. */
export function boundary(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

/** `counted(1200, 'more item')` is `1,200 more items`. `toLocaleString` would load ICU data. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps at most `limit` characters of the text, followed by a note of how many were cut. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const end = boundary(text, Math.max(0, limit));
  return `${text.slice(0, end)}… (${counted(text.length - end, 'more character')})`;
}
