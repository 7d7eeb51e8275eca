import type { Sink } from '../host';

export type FileSystem = Pick<
  typeof import('node:fs'),
  | 'closeSync'
  | 'fstatSync'
  | 'mkdirSync'
  | 'openSync'
  | 'readFileSync'
  | 'readlinkSync'
  | 'realpathSync'
  | 'renameSync'
  | 'statSync'
  | 'unlinkSync'
  | 'writeSync'
>;

const toBytes: (text: string) => Uint8Array = globalThis.Buffer?.from.bind(Buffer);

let drafts = 0;

export function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** Writes every byte before it returns, waiting for a slow reader, so that it works on exit too. */
export function writeAll(fs: FileSystem, fd: number, text: string): void {
  const bytes = toBytes(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(fd, bytes, written);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function liveFile(fs: FileSystem, path: string): Sink {
  const fd = fs.openSync(path, 'w');
  return { write: text => writeAll(fs, fd, text), close: () => fs.closeSync(fd) };
}

/** Writes beside the report and renames at the end, so that nobody sees half of it. */
function wholeFile(fs: FileSystem, path: string): Sink {
  const { dirname } = process.getBuiltinModule('node:path');
  const draft = `${path}.${process.pid}-${drafts++}.tmp`;
  // A path that cannot be written should fail now, while the other reports can still say so.
  fs.closeSync(fs.openSync(draft, 'w'));
  fs.unlinkSync(draft);

  let fd: number | undefined;
  const open = (): number => {
    // A test may have cleared the folder since.
    fs.mkdirSync(dirname(path), { recursive: true });
    return fs.openSync(draft, 'w');
  };
  return {
    write(text) {
      fd ??= open();
      try {
        writeAll(fs, fd, text);
      } catch (error) {
        fs.closeSync(fd);
        fs.unlinkSync(draft);
        throw error;
      }
    },
    close() {
      fs.closeSync(fd ?? open());
      fs.renameSync(draft, path);
    },
  };
}

export function openReportFile(fs: FileSystem, path: string, live: boolean): Sink {
  fs.mkdirSync(process.getBuiltinModule('node:path').dirname(path), { recursive: true });
  const existing = fs.statSync(path, { throwIfNoEntry: false, bigint: true });
  // Devices and named pipes cannot be replaced.
  if (live || (existing && !existing.isFile())) return liveFile(fs, path);
  if (!existing) return wholeFile(fs, path);

  const target = fs.realpathSync(path);
  const sink = wholeFile(fs, target);
  // The old report is removed now. If this run is killed, it must not be taken for this run's.
  fs.unlinkSync(target);
  return sink;
}
