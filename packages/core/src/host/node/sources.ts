import type { SourceMap } from 'node:module';
import type { SourceLocation } from '../../events/payloads';
import type { FileSystem } from './report-file';

interface LoadedMap {
  readonly map: SourceMap;
  /** What the map's source names are relative to. */
  readonly base: URL;
}

/** The source map that was used last. Failures come file by file, so one is enough. */
let last: { file: string; modified: number; loaded: LoadedMap | undefined } | undefined;

export function readSource(fs: FileSystem, file: string): string[] | undefined {
  try {
    return fs
      .readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .split(/\r\n|[\n\r\u2028\u2029]/);
  } catch {
    return undefined;
  }
}

function loadMap(fs: FileSystem, file: string): LoadedMap | undefined {
  const address = /^\/\/# sourceMappingURL=(.+?)\s*$/.exec(
    readSource(fs, file)?.findLast(line => line.trim() !== '') ?? '',
  )?.[1];
  if (!address) return undefined;

  const fileUrl = process.getBuiltinModule('node:url').pathToFileURL(file);
  const inline = address.startsWith('data:');
  const mapUrl = inline ? fileUrl : new URL(address, fileUrl);
  const payload = JSON.parse(
    inline
      ? Buffer.from(address.slice(address.indexOf(',') + 1), 'base64').toString()
      : fs.readFileSync(mapUrl, 'utf8'),
  );
  return {
    map: new (process.getBuiltinModule('node:module').SourceMap)(payload),
    base: payload.sourceRoot ? new URL(payload.sourceRoot.replace(/\/?$/, '/'), mapUrl) : mapUrl,
  };
}

export function originalLocation(fs: FileSystem, location: SourceLocation): SourceLocation {
  try {
    const { file, line, column } = location;
    const modified = fs.statSync(file).mtimeMs;
    if (last?.file !== file || last.modified !== modified) {
      last = { file, modified, loaded: loadMap(fs, file) };
    }
    const entry = last.loaded?.map.findEntry(line - 1, column - 1);
    if (!last.loaded || !entry || !('originalSource' in entry)) return location;

    const source = new URL(entry.originalSource, last.loaded.base);
    fs.statSync(source);
    return {
      file: process.getBuiltinModule('node:url').fileURLToPath(source),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  } catch {
    // Without a readable map and source, the compiled place is the best there is.
    return location;
  }
}
