import { basename, dirname, join } from 'node:path';
import { SnapshotState } from '@vitest/snapshot';
import { evaluateSnapshotFile, NodeSnapshotEnvironment } from '@vitest/snapshot/environment';
import { escapeLoneSurrogates } from '../print/text';

/** Stored snapshots by their keys. */
export type Entries = ReadonlyMap<string, string>;

/** Where a test file's snapshots are kept unless the configuration says otherwise. */
export const defaultSnapshotPath = (testFile: string): string =>
  join(dirname(testFile), '__snapshots__', `${basename(testFile)}.snap`);

/** Reads the text of a `.snap` file. */
export function parseEntries(path: string, text: string | undefined): Entries {
  const damaged = `${path} is not a valid snapshot file. Mend it, or delete it to have it written anew.`;
  const version = /^\/\/ \w+ Snapshot v(\d+)/.exec(text ?? '')?.[1] ?? '1';
  if (version !== '1') {
    throw new Error(
      `${path} has version ${version} of the snapshot format, and this Gunner reads version 1. Upgrade Gunner.`,
    );
  }
  let entries: [string, unknown][];
  try {
    entries = Object.entries(evaluateSnapshotFile(path, text ?? ''));
  } catch (error) {
    throw new Error(damaged, { cause: error instanceof Error ? error.cause : error });
  }
  return new Map(
    entries.map(([key, value]) => {
      if (typeof value !== 'string') throw new Error(damaged);
      return [key, value];
    }),
  );
}

/** Hands entries to the library, and takes the text that it would write for them. */
class TextOutput extends NodeSnapshotEnvironment {
  text = '';

  constructor(
    private readonly header: string,
    private readonly entries: Entries,
  ) {
    super();
  }

  override getHeader = () => this.header;
  override readSnapshotFile = async () => null;
  readSnapshotFileData = async () => Object.fromEntries(this.entries);
  override saveSnapshotFile = async (_path: string, text: string) => {
    this.text = text;
  };
}

/** The text of a `.snap` file with these entries, of which there is at least one. */
export async function formatEntries(header: string, entries: Entries): Promise<string> {
  const output = new TextOutput(header, entries);
  const state = await SnapshotState.create('', {
    updateSnapshot: 'new',
    snapshotEnvironment: output,
  });
  await state.save();
  return escapeLoneSurrogates(output.text);
}
