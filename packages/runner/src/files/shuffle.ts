import type { TestFile } from './discover';

/** Ranks each file by a hash of its name, so that two files keep their order when others are left out. */
export function shuffleFiles(files: readonly TestFile[], seed: number): TestFile[] {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return files
    .map(entry => ({
      entry,
      rank: createHash('sha256').update(`${seed} ${entry.file}`).digest().readUInt32BE(),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
