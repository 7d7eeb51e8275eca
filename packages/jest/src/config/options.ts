import { resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The object at a path of keys, or an empty one. */
export function fieldsAt(value: unknown, ...keys: string[]): Fields {
  const found = keys.reduce((inner, key) => (isFields(inner) ? inner[key] : undefined), value);
  return isFields(found) ? found : {};
}

/** Whether a value is plain data, which can be sent to another process. */
export function isJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const isPlain = [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && Object.values(value).every(isJson);
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

/** The options of one Jest configuration. Reading one checks its type. */
export class Options {
  constructor(
    readonly fields: Fields,
    /** The file that they come from. */
    readonly file: string,
    /** What `<rootDir>` stands for. */
    readonly root: string,
  ) {}

  with(fields: Fields): Options {
    return new Options({ ...this.fields, ...fields }, this.file, this.root);
  }

  error(key: string, problem: string): ConfigError {
    return new ConfigError(`"${key}" in ${this.file} ${problem}`);
  }

  #read<Value>(key: string, kind: string, fits: (value: unknown) => value is Value) {
    const value = this.fields[key] ?? undefined;
    if (value === undefined || fits(value)) return value;
    throw this.error(key, `must be ${kind}, but is ${JSON.stringify(value) ?? typeof value}.`);
  }

  text = (key: string) => this.#read(key, 'a string', isText);
  texts = (key: string) => this.#read(key, 'an array of strings', isTexts);
  flag = (key: string) => this.#read(key, 'true or false', value => typeof value === 'boolean');
  number = (key: string) => this.#read(key, 'a number', value => typeof value === 'number');
  object = (key: string) => this.#read(key, 'an object', isFields);
  list = (key: string): unknown[] | undefined => this.#read(key, 'an array', Array.isArray);

  /** A module's name or a glob, with a leading `<rootDir>` filled in. */
  rooted(text: string): string {
    const [, rest] = text.split(/^<rootDir>/);
    return rest === undefined ? text : resolve(this.root, `./${rest}`);
  }

  path(text: string): string {
    return resolve(this.root, this.rooted(text));
  }

  /** Regular expressions for paths with `/`, as their source text. */
  patterns(key: string, sources = this.texts(key)): string[] | undefined {
    const root = this.root.replaceAll('\\', '/').replace(/[$()*+.?[\]^{|}]/g, '\\$&');
    return sources?.map(source => {
      const pattern = source.replaceAll('<rootDir>', () => root);
      try {
        new RegExp(pattern);
      } catch {
        throw this.error(key, `has ${JSON.stringify(source)}, which is no regular expression.`);
      }
      return pattern;
    });
  }
}
