// Snapshots are stored under these titles, so each has to be the very text that its runner makes.
import { format as nodeFormat } from 'node:util';
import { chai } from '@vitest/expect';
import { format as prettyFormat } from '@vitest/pretty-format';
import { inspect, truncateString, format as vitestFormat } from '@vitest/utils/display';
import type { TestFile } from '../file/test-file';
import { isRecord } from '../file/values';
import type { Table } from './tables';

const follow = (value: unknown, path: readonly string[]): unknown =>
  path.reduce((held, key) => (held == null ? undefined : Object(held)[key]), value);

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

function jestVariables(title: string, row: object, index: number): string {
  const names = Object.keys(row).map(name => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const variable = new RegExp(`\\$(?:${names.join('|')})[\\w.]*`, 'g');
  const printed = (text: string): string => {
    // The path ends at the last member that exists.
    let value: unknown = row;
    for (const key of text.slice(1).split('.')) {
      if (value == null || !(key in Object(value))) break;
      value = Object(value)[key];
    }
    return isPrimitive(value) ? String(value) : prettyFormat(value, { maxDepth: 1, min: true });
  };
  return (names.length > 0 ? title.replace(variable, printed) : title).replace('$#', String(index));
}

function jestTitle(file: TestFile, template: string, table: Table, index: number): string {
  const row = table.rows[index];
  const placeholders = file.differences.indexDisablesVariables ? /%[sdifjoOp#]/ : /%[sdifjoOp]/;
  const hasPlaceholder = placeholders.test(template.replaceAll('%%', ''));
  if (isRecord(row) && table.isTemplate) return jestVariables(template, row, index);
  if (isRecord(row) && !table.spreads && !hasPlaceholder && table.rows.every(isRecord)) {
    return jestVariables(template, row, index).replaceAll('%%', '%');
  }
  const values = table.spreads && Array.isArray(row) ? [...row] : [row];
  return template.replace(/%[sdifjoOp#$%]/g, placeholder => {
    if (placeholder === '%%') return '%';
    if (placeholder === '%#') return String(index);
    if (placeholder === '%$') return file.differences.rowNumbers ? String(index + 1) : placeholder;
    if (values.length === 0) return placeholder;
    const value = values.shift();
    return placeholder === '%p'
      ? prettyFormat(value, { maxDepth: 1, min: true })
      : nodeFormat(placeholder, value);
  });
}

/** Runs one of chai's printers with another limit on the length than that of its messages. */
function printedByChai(print: (value: object) => unknown, value: unknown, limit: number): string {
  const before = chai.config.truncateThreshold;
  chai.config.truncateThreshold = limit;
  try {
    return String(Reflect.apply(print, undefined, [value]));
  } finally {
    chai.config.truncateThreshold = before;
  }
}

function vitestPlaceholder(file: TestFile, placeholder: string, value: unknown): string {
  if (file.differences.titlePrinter === 'pretty-format') return vitestFormat([placeholder, value]);
  const ownText = isRecord(value) && value.toString !== Object.prototype.toString;
  if (placeholder === '%s' && ownText && file.differences.titlesUseToString) {
    if (typeof value.toString === 'function') return value.toString();
  }
  const inspected = /%[oO]/.test(placeholder) || (placeholder === '%s' && isRecord(value));
  return inspected
    ? printedByChai(chai.util.inspect, value, 0)
    : vitestFormat([placeholder, value]);
}

function vitestVariable(file: TestFile, value: unknown): string {
  const truncate = file.settings.titleValueLength ?? 40;
  if (file.differences.titlePrinter === 'chai') {
    return printedByChai(chai.util.objDisplay, value, truncate);
  }
  return typeof value === 'string' ? truncateString(value, truncate) : inspect(value, { truncate });
}

function vitestTitle(file: TestFile, template: string, table: Table, index: number): string {
  const row = table.rows[index];
  const items: readonly unknown[] = Array.isArray(row) ? row : [row];
  const { rowNumbers, titlesByPlaceholder } = file.differences;
  const [first] = items;
  const isObject = isRecord(first) && !Array.isArray(first);
  let used = 0;
  const title = template.replace(/%[sdifjoOc#$%]|\$[$\p{ID_Continue}.]+/gu, text => {
    if (text.startsWith('$')) {
      const path = text.slice(1).split('.');
      const isIndex = rowNumbers && /^\$\d+$/.test(text);
      if (!isObject && !isIndex) return text;
      const member = isObject ? follow(first, path) : undefined;
      return vitestVariable(file, member === undefined && isIndex ? follow(items, path) : member);
    }
    if (text === '%#') return String(index);
    if (text === '%$') return rowNumbers ? String(index + 1) : text;
    if (!titlesByPlaceholder && text === '%%') return '%';
    if (!titlesByPlaceholder && used >= items.length) return text;
    return vitestPlaceholder(file, text, items[used++]);
  });
  if (titlesByPlaceholder) return title;
  // Each percent sign takes a value, and those that no placeholder used are appended.
  const signs = template.replace(rowNumbers ? /%[#$]/g : /%#/g, '').split('%').length - 1;
  return vitestFormat(['%s', title, ...items.slice(used, signs)]);
}

/** The title of the test or suite for one row of a table. */
export const rowTitle = (file: TestFile, template: string, table: Table, index: number): string =>
  (file.differences.titlePrinter === 'jest' ? jestTitle : vitestTitle)(
    file,
    template,
    table,
    index,
  );
