import { existsSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readSource, type SourceMap, scriptsOf } from '@gunner/loader';
import { addTo, type Counts, compact } from '../counts/counts';
import { type CoverageSetup, Selection } from '../select/scopes';
import { countsOfScript, countsOfSource } from './to-source';

const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,\n]*base64,([\w+/=]+)\s*$/;

function fileOf(url: string): string | undefined {
  if (url.startsWith('file:')) return fileURLToPath(url);
  return isAbsolute(url) ? url : undefined;
}

/** The text that V8 ran, and the way back to the source where that is another text. */
async function compiledOf(
  script: Profiler.ScriptCoverage,
  file: string,
  source: string,
  session: Session,
): Promise<{ code: string; map: SourceMap | undefined }> {
  const length = script.functions[0]?.ranges[0]?.endOffset;
  const ours = scriptsOf(file).find(({ code }) => code.length === length);
  if (ours) return { code: ours.code, map: ours.sourceMap() };
  if (source.length === length) return { code: source, map: undefined };

  // A loader of the project's own has compiled it.
  await session.post('Debugger.enable');
  const { scriptId } = script;
  const { scriptSource: code } = await session.post('Debugger.getScriptSource', { scriptId });
  const encoded = INLINE_MAP.exec(code)?.[1];
  if (encoded) return { code, map: JSON.parse(Buffer.from(encoded, 'base64').toString()) };
  if (code.startsWith(source) || code === `\uFEFF${source}`) return { code, map: undefined };
  throw new Error(
    `The coverage of ${file} is not known: it was compiled without an inline source map, or has changed since. Turn source maps on, or exclude the file.`,
  );
}

async function takeCounts(session: Session, selection: Selection): Promise<Counts> {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const sums = new Map<string, Float64Array>();
  for (const script of result) {
    const file = fileOf(script.url);
    // A test may have removed a module that it made.
    if (!file || !selection.has(file) || !existsSync(file)) continue;
    const source = readSource(file);
    const { code, map } = await compiledOf(script, file, source, session);
    const ran = countsOfScript(script, code.length);
    const start = code.startsWith('\uFEFF') ? 1 : 0;
    const counts = map ? countsOfSource(ran, { code, map }, { file, source }) : ran.subarray(start);
    const sum = sums.get(file) ?? new Float64Array(source.length);
    addTo(sum, counts);
    sums.set(file, sum);
  }
  return Object.fromEntries([...sums].map(([file, sum]) => [file, compact(sum)]));
}

/** Has V8 count what runs in this process from now on. Resolves to the function that gives the counts. */
export async function startCounting(setup: CoverageSetup): Promise<() => Promise<Counts>> {
  const selection = new Selection(setup);
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  return () => takeCounts(session, selection).finally(() => session.disconnect());
}
