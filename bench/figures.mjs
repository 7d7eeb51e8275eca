export const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const geometricMean = numbers =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** A Markdown table. */
export function table(heading, rows) {
  return [heading, heading.map(() => '---'), ...rows]
    .map(row => `| ${row.join(' | ')} |`)
    .join('\n');
}

export const seconds = ms => (ms / 1000).toFixed(2);
