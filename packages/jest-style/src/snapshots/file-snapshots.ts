import { dirname, relative, resolve } from 'node:path';
import {
  type Comparison,
  describeSaved,
  type InlineUse,
  isSerializer,
  printValue,
  type Serializer,
  SnapshotStore,
  type SnapshotUse,
  type UpdateMode,
  usualUpdateMode,
} from '@gunner/snapshot';
import type { TestFile, TestRecord } from '../file/test-file';
import { differencesOf, type SnapshotDifferences } from './differences';
import { serializersFor } from './serializers';

/** A comparison, with the snapshot's key or path unless it is an inline one. */
export interface Outcome extends Comparison {
  readonly key?: string;
}

/** The snapshots of one test file, named and printed as its runner does. */
export class FileSnapshots {
  readonly differences: SnapshotDifferences;
  readonly update: UpdateMode;
  readonly #store: SnapshotStore;
  readonly #serializers: Serializer[];
  #latestTest: TestRecord | undefined;

  constructor(private readonly file: TestFile) {
    const { path, settings } = file;
    this.differences = differencesOf(file.runner);
    this.update = settings.updateSnapshots ?? usualUpdateMode();
    this.#serializers = serializersFor(this.differences);
    this.#store = new SnapshotStore({
      testFile: path,
      path: settings.snapshotPath?.(path),
      header: this.differences.snapshotHeader,
      trim: this.differences.trimsSnapshots,
      update: this.update,
    });
    const begun = new WeakSet<TestRecord>();
    file.beforeAttempt(test => {
      this.#latestTest = test;
      if (begun.has(test)) this.#store.forget(test);
      begun.add(test);
    });
  }

  /** The one added last is tried first. */
  addSerializer(serializer: unknown, origin = 'What expect.addSnapshotSerializer was given'): void {
    if (!isSerializer(serializer)) {
      throw new TypeError(
        `${origin} is no serializer: it needs test(), and serialize() or print().`,
      );
    }
    this.#serializers.unshift(serializer);
  }

  /** A snapshot's key without its number. */
  nameOf(test: TestRecord | undefined, hint?: string): string {
    const titles = (test ?? this.#latestTest)?.titles ?? [];
    const name = titles.join(this.file.differences.titleSeparator);
    return name && hint ? name + this.differences.hintSeparator + hint : name;
  }

  /** Every kind of snapshot takes a number, also those that are kept under no key. */
  nextKey(test: TestRecord | undefined, name: string): string {
    return this.#store.nextKey(test, this.#escaped(name));
  }

  compare(test: TestRecord | undefined, key: string, value: unknown): Outcome {
    return { ...this.#store.compare(key, this.#use(test, this.#print(value))), key };
  }

  compareInline(
    test: TestRecord | undefined,
    value: unknown,
    call: Omit<InlineUse, keyof SnapshotUse>,
  ): Outcome {
    return this.#store.compareInline({ ...this.#use(test, this.#print(value)), ...call });
  }

  compareFile(test: TestRecord | undefined, path: string, value: unknown): Outcome {
    const use = this.#use(test, typeof value === 'string' ? value : this.#print(value));
    return { ...this.#store.compareFile(resolve(dirname(this.file.path), path), use), key: path };
  }

  /** `complete` says that the file ran whole and passed. */
  async save(complete: boolean, log: (text: string) => void): Promise<void> {
    const { tests, path, root } = this.file;
    const isSkipped = (key: string): boolean =>
      tests.some(test => (test.outcome !== 'passed' || test.failing) && this.#isKeyOf(test, key));
    const saved = await this.#store.save({ complete, isSkipped });
    const summary = describeSaved(relative(root, path), saved);
    if (!summary) return;
    if (this.update === 'none' && this.differences.obsoleteSnapshotsFail) throw new Error(summary);
    log(summary);
  }

  #isKeyOf(test: TestRecord, key: string): boolean {
    const name = this.#escaped(this.nameOf(test));
    return (
      key.replace(/ \d+$/, '') === name || key.startsWith(name + this.differences.hintSeparator)
    );
  }

  #escaped(name: string): string {
    if (!this.differences.escapesKeys) return name;
    return name.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
  }

  #print(value: unknown): string {
    const format = { ...this.differences.snapshotFormat, ...this.file.settings.snapshotFormat };
    return printValue(value, { serializers: this.#serializers, format });
  }

  #use(test: TestRecord | undefined, text: string): SnapshotUse {
    return { test, text, readOnly: test?.failing };
  }
}
