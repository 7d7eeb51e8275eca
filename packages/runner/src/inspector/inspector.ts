import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { escapePattern } from '../settings/grep';
import type { Arguments } from '../settings/table';

const HOST = '127.0.0.1';
const USUAL_PORT = 9229;

const inspector = (): typeof import('node:inspector') => process.getBuiltinModule('node:inspector');

/** How a process that runs tests is opened to a debugger. */
export interface Inspection {
  /** 0 for any that is free. */
  readonly port: number;
  /** Wait for the debugger, and pause at the start of the first test file. */
  readonly pauses: boolean;
}

export function inspectionOf({
  inspect = false,
  inspectBrk = false,
}: Arguments): Inspection | undefined {
  if (inspect === false && inspectBrk === false) return undefined;
  const given = [inspectBrk, inspect].find(value => typeof value !== 'boolean') ?? USUAL_PORT;
  return { port: Number(String(given).split(':').at(-1)), pauses: inspectBrk !== false };
}

export const isInspected = (): boolean =>
  process.features.inspector && inspector().url() !== undefined;

/** Node's options for a process that we start. An inspector that it inherits needs a port of its own. */
export const inheritedOptions = (): string[] =>
  process.execArgv.some(option => option.startsWith('--inspect'))
    ? [...process.execArgv, '--inspect-port=0']
    : process.execArgv;

/** Opens the inspector, and waits for the debugger if it is to. Gives the reason when it cannot. */
export function openInspector({ port, pauses }: Inspection): string | undefined {
  if (!process.features.inspector) return 'This build of Node has no inspector.';
  if (!isInspected()) inspector().open(port, HOST);
  if (!isInspected())
    return `The inspector cannot listen on ${HOST}:${port}. Choose another port, as in --inspect=${port + 1}.`;
  if (pauses) inspector().waitForDebugger();
  return undefined;
}

/** Frees the port for a worker. */
export function closeInspector(): void {
  if (isInspected()) inspector().close();
}

/** Has the debugger pause where this file begins. Gives the function that takes the breakpoint away. */
export function pauseAtStartOf(path: string): () => void {
  const file = realpathSync(path);
  const names = [file, pathToFileURL(file).href].map(escapePattern);
  const session = new (inspector().Session)();
  session.connect();
  session.post('Debugger.enable');
  session.post('Debugger.setBreakpointByUrl', {
    urlRegex: `^(?:${names.join('|')})(?:$|\\?)`,
    lineNumber: 0,
  });
  session.on('Debugger.paused', ({ params: { hitBreakpoints = [] } }) => {
    for (const breakpointId of hitBreakpoints)
      session.post('Debugger.removeBreakpoint', { breakpointId });
  });
  return () => session.disconnect();
}
