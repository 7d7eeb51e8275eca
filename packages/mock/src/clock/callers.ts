import type { Callable } from '../spies/spy';

const { captureStackTrace } = Error;

/** The scripts of the calls that led to `callee`, nearest first. Code that has no file gives ''. */
export function callersOf(callee: Callable, count: number): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const files: string[] = [];
  const holder: { stack?: unknown } = {};
  try {
    Error.stackTraceLimit = count;
    Error.prepareStackTrace = (_, sites) => {
      for (const site of sites) files[files.length] = site.getFileName() ?? '';
    };
    captureStackTrace(holder, callee);
    // Reading the stack is what has it prepared.
    void holder.stack;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    Error.prepareStackTrace = prepareStackTrace;
  }
  return files;
}
