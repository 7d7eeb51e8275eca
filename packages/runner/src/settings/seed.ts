import type { Arguments } from './table';

export function seedOf(shuffle: boolean | number | undefined): number | undefined {
  if (shuffle === true) return Math.floor(Math.random() * 2 ** 31);
  return shuffle === false ? undefined : shuffle;
}

/** `flags`, with the seed by which a run with these `settings` is shuffled. */
export function withSeed(
  flags: Arguments,
  settings: Arguments,
  seed: number | undefined,
): Arguments {
  if (seed === undefined) return flags;
  const { shuffleFiles: _, ...others } = flags;
  const shufflesTests = (settings.shuffle ?? false) !== false;
  return shufflesTests ? { ...others, shuffle: seed } : { ...flags, shuffleFiles: seed };
}

/** The seed for a run with these settings, new each time unless they give one. */
export const nextSeed = ({ shuffle, shuffleFiles }: Arguments): number | undefined =>
  seedOf(shuffle) ?? seedOf(shuffleFiles);
