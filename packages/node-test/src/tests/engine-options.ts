import type { TestOptions } from '../context/options';
import type { Parent } from './parent';

/** An empty reason is a mark too. */
export function isMarked(mark: boolean | string | undefined): boolean {
  return mark !== undefined && mark !== null && mark !== false;
}

/** The options that mean the same for a test and a suite in `parent`, in the engine's terms. */
export function commonOptions(options: TestOptions, parent: Parent) {
  const concurrency = options.concurrency ?? parent.inherited('concurrency');
  return {
    skip: typeof options.skip === 'string' ? options.skip || false : Boolean(options.skip),
    tags: options.tags,
    concurrency: concurrency === true ? Number.POSITIVE_INFINITY : concurrency || 1,
  };
}
