import { stringify } from '@vitest/utils/display';
import type { Differences } from '../file/differences';
import { misuse } from '../file/values';

/** The cases of `each` or `for`. */
export interface Table {
  readonly rows: readonly unknown[];
  /** Whether each row is an array, whose items `each` passes as separate arguments. */
  readonly spreads: boolean;
  readonly isTemplate: boolean;
}

function templateRows(heading: string, values: unknown[], strict: boolean): object[] {
  const names = heading
    .trim()
    .split('\n', 1)
    .flatMap(line => line.replace(/\s/g, '').split('|'));
  if (strict && values.length % names.length !== 0) {
    throw misuse(
      `The table has ${names.length} columns (${names.join(', ')}) and ${values.length} values, so its last row is not whole.`,
    );
  }
  return Array.from({ length: Math.floor(values.length / names.length) }, (_, row) =>
    Object.fromEntries(names.map((name, column) => [name, values[row * names.length + column]])),
  );
}

/** Reads the arguments of `each` or `for`: an array, or a tagged template. */
export function tableOf([cases, ...values]: unknown[], { strictTables }: Differences): Table {
  if (!Array.isArray(cases)) {
    throw misuse(`each needs an array or a tagged template, and was given ${stringify(cases)}.`);
  }
  const isTemplate = 'raw' in cases;
  const rows = isTemplate ? templateRows(String(cases[0]), values, strictTables) : cases;
  if (strictTables && rows.length === 0) {
    throw misuse('each was given an empty table, so it defines no test.');
  }
  return { rows, spreads: rows.every(Array.isArray), isTemplate };
}
