/** Tells whether a value from a log has a type. */
export type Guard<T> = (value: unknown) => value is T;

/** A guard for each field, so that the compiler notices when the events change. */
export type Fields<T> = { readonly [Key in keyof Required<T>]: Guard<T[Key]> };

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function oneOf<const T extends string>(...choices: T[]): Guard<T> {
  return (value): value is T => choices.some(choice => choice === value);
}

export function nullable<T>(guard: Guard<T>): Guard<T | null> {
  return value => value === null || guard(value);
}

export function optional<T>(guard: Guard<T>): Guard<T | undefined> {
  return value => value === undefined || guard(value);
}

export function listOf<T>(guard: Guard<T>, least = 0): Guard<readonly T[]> {
  return (value): value is readonly T[] =>
    Array.isArray(value) && value.length >= least && value.every(guard);
}

/** The first field that is missing or wrong. Fields beyond those listed are allowed. */
export function wrongField(
  record: Record<string, unknown>,
  fields: Readonly<Record<string, Guard<unknown>>>,
): string | undefined {
  for (const name in fields) if (!fields[name]?.(record[name])) return name;
  return undefined;
}

export function recordOf<T>(fields: Fields<T>): Guard<T> {
  return (value): value is T => isRecord(value) && wrongField(value, fields) === undefined;
}

export function mapOf<T>(guard: Guard<T>): Guard<Readonly<Record<string, T>>> {
  return (value): value is Record<string, T> =>
    isRecord(value) && Object.values(value).every(guard);
}

export function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some(inner => nestsDeeperThan(levels - 1, inner));
}
