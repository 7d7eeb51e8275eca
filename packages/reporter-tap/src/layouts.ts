import type { SuiteInfo, TestInfo } from '@gunner/core';
import { description } from './escape';
import type { TapStream, Verdict } from './tap-stream';

/** How suites and subtests are laid out in a version of TAP. */
export interface Layout {
  startSuite(suite: SuiteInfo): void;
  endSuite(): void;
  startTest(test: TestInfo): void;
  endTest(test: TestInfo, verdict: Verdict): void;
  /** A test point for an error outside any test. */
  error(title: string, verdict: Verdict): void;
  /** Ends what is still open, as when the process exits. */
  close(): void;
}

/** Version 13: one list, in which each title has its path. */
export function flatLayout(stream: TapStream): Layout {
  let headed = false;
  // tap-spec and faucet group by comments, and tap-spec crashes on a failure before the first.
  const heading = (text: string): void => {
    stream.line(`# ${description(text)}`);
    headed = true;
  };
  return {
    startSuite({ parent, title, file }) {
      if (parent !== null) return;
      heading(`Suite: ${title && file ? `${title} (${file})` : title || file || 'tests'}`);
    },
    endSuite() {},
    startTest() {},
    endTest: ({ path, title }, verdict) => stream.point([...path, title].join(' > '), verdict),
    error(title, verdict) {
      if (!headed) heading('Before any suite');
      stream.point(title, verdict);
    },
    close() {},
  };
}

/** Version 14: suites, and tests that have subtests, are subtests. */
export function nestedLayout(stream: TapStream): Layout {
  /** The open suites and tests. A test opens a TAP subtest only once it has a child. */
  const open: { readonly title: string; nests: boolean }[] = [];
  const end = (verdict: Verdict): void => {
    const item = open.pop();
    if (item?.nests) stream.endSubtest(item.title, verdict);
    else if (item) stream.point(item.title, verdict);
  };
  return {
    startSuite({ title, file }) {
      const name = title || file || 'tests';
      open.push({ title: name, nests: true });
      stream.startSubtest(name);
    },
    endSuite: () => end({ status: 'pass' }),
    startTest({ title }) {
      const parent = open.at(-1);
      if (parent && !parent.nests) {
        parent.nests = true;
        stream.startSubtest(parent.title);
      }
      open.push({ title, nests: false });
    },
    endTest: (_test, verdict) => end(verdict),
    error: (title, verdict) => stream.point(title, verdict),
    close() {
      while (open.length > 0) end({ status: 'fail', errors: [] });
    },
  };
}
