import { inspect } from 'node:util';
import { ConfigError } from '@gunner/front-end';

export type Values = Record<string, unknown>;

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const listOf = (value: unknown): unknown[] => (value == null ? [] : [value].flat());

/** One object of a configuration, such as `test`. Its methods check the type of what they read. */
export class Section {
  constructor(
    readonly values: Values,
    /** Where it comes from, for messages. */
    readonly source: string,
    private readonly prefix = '',
  ) {}

  /** The value at a path such as `sequence.hooks`. */
  get(path: string): unknown {
    return path
      .split('.')
      .reduce<unknown>((held, key) => (isObject(held) ? held[key] : undefined), this.values);
  }

  section(path: string): Section {
    return new Section(this.object(path) ?? {}, this.source, `${this.prefix}${path}.`);
  }

  object(path: string): Values | undefined {
    return this.checked(path, 'an object', isObject);
  }

  text(path: string): string | undefined {
    return this.checked(path, 'a string', value => typeof value === 'string');
  }

  number(path: string): number | undefined {
    const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0;
    return this.checked(path, 'a number that is not negative', isAmount);
  }

  flag(path: string): boolean | undefined {
    return this.get(path) == null ? undefined : Boolean(this.get(path));
  }

  /** A string or an array of them. */
  texts(path: string): string[] | undefined {
    if (this.get(path) == null) return undefined;
    const list = listOf(this.get(path));
    if (list.every(item => typeof item === 'string')) return list;
    throw this.wrong(path, 'a string or an array of strings');
  }

  oneOf<Choice extends string>(path: string, choices: readonly Choice[]): Choice | undefined {
    const isChoice = (value: unknown): value is Choice => choices.some(choice => choice === value);
    return this.checked(path, `one of ${choices.join(', ')}`, isChoice);
  }

  /** The start of a message about a setting. */
  name(path: string): string {
    return `${this.source}: ${this.prefix}${path}`;
  }

  wrong(path: string, wanted: string): ConfigError {
    const given = inspect(this.get(path), { depth: 1, breakLength: Infinity });
    return new ConfigError(`${this.name(path)} must be ${wanted}, and is ${given}.`);
  }

  private checked<Value>(
    path: string,
    wanted: string,
    fits: (value: unknown) => value is Value,
  ): Value | undefined {
    const value = this.get(path);
    if (value == null) return undefined;
    if (fits(value)) return value;
    throw this.wrong(path, wanted);
  }
}
