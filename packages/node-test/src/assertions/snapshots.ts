import { AssertionError } from 'node:assert';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';

// Taken now, since tests mock them.
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = fs;

/** One step from a value to its snapshot. Each is given the result of the one before. */
// biome-ignore lint/suspicious/noExplicitAny: a serializer knows what the one before it gives
export type Serializer = (value: any) => unknown;

/** What a snapshot assertion can be told. */
export interface SnapshotOptions {
  serializers?: readonly Serializer[] | undefined;
}

function inBackquotes(text: string): string {
  return `\`${text.replace(/[\\`]|\$\{/g, '\\$&').replaceAll('\r', '\\r')}\``;
}

function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, path);
}

function readEntries(path: string): Map<string, unknown> {
  if (!existsSync(path)) return new Map();
  const entries = Object.create(null);
  try {
    compileFunction(readFileSync(path, 'utf8'), ['exports'], { filename: path })(entries);
  } catch (cause) {
    throw new Error(
      `The snapshot file ${path} cannot be read. Mend it, or delete it and run with -u.`,
      { cause },
    );
  }
  return new Map(Object.entries(entries));
}

function compare(actual: string, expected: unknown, what: string): void {
  if (expected === undefined) throw new Error(`${what} is missing. Run with -u to write it.`);
  if (actual === expected) return;
  const message = `${what} does not match. If the change is meant, run with -u.`;
  throw new AssertionError({ message, actual, expected, operator: 'strictEqual' });
}

/** The snapshots of one test file, in Node's format. */
export class Snapshots {
  serializers: readonly Serializer[] = [value => JSON.stringify(value, null, 2)];
  resolvePath = (testFile: string | undefined): string => `${testFile}.snapshot`;
  readonly #testFile: string;
  readonly #updates: boolean;
  readonly #counts = new Map<string, number>();
  readonly #taken = new Map<string, string>();
  #file: { path: string; entries: Map<string, unknown> } | undefined;

  constructor(testFile: string, updates: boolean) {
    this.#testFile = testFile;
    this.#updates = updates;
  }

  /** A test that is tried again numbers its snapshots from 1. */
  restart(testName: string): void {
    this.#counts.delete(testName);
  }

  match(testName: string, value: unknown, options?: SnapshotOptions): void {
    const count = (this.#counts.get(testName) ?? 0) + 1;
    this.#counts.set(testName, count);
    const key = `${testName} ${count}`;
    const text = `\n${this.#serialize(value, options)}\n`;
    if (!this.#file) {
      const path = this.resolvePath(this.#testFile);
      this.#file = { path, entries: readEntries(path) };
    }
    if (this.#updates) this.#taken.set(key, text);
    else compare(text, this.#file.entries.get(key), `The snapshot "${key}" in ${this.#file.path}`);
  }

  matchFile(value: unknown, path: string, options?: SnapshotOptions): void {
    if (typeof path !== 'string') throw new TypeError('fileSnapshot() takes the path of a file.');
    const text = this.#serialize(value, options);
    if (this.#updates) writeWhole(path, text);
    else
      compare(
        text,
        existsSync(path) ? readFileSync(path, 'utf8') : undefined,
        `The snapshot ${path}`,
      );
  }

  /** Writes what an update has taken. Unused snapshots are dropped only if every test has run. */
  save(dropsUnused: boolean): void {
    if (!this.#file || this.#taken.size === 0) return;
    const entries = new Map([...(dropsUnused ? [] : this.#file.entries), ...this.#taken]);
    const parts = [...entries.keys()]
      .sort()
      .map(key => `exports[${inBackquotes(key)}] = ${inBackquotes(String(entries.get(key)))};\n`);
    writeWhole(this.#file.path, parts.join('\n'));
  }

  #serialize(value: unknown, { serializers = this.serializers }: SnapshotOptions = {}): string {
    return String(serializers.reduce((result, serialize) => serialize(result), value));
  }
}
