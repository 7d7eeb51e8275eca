import type { Reporter, ReporterOptions } from '@gunner/core';

export interface MarkdownOptions extends ReporterOptions {
  /** The summary's heading: "Tests" by default. */
  title?: string | undefined;
}

/** A reporter that writes a Markdown summary when the run ends. */
export declare function markdown(options?: MarkdownOptions): Reporter;

export default markdown;
