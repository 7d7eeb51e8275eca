import type { Stats } from 'node:fs';
import type { Script } from 'node:vm';
import { afterRun } from '../packages/core/src/host/node/after-run';
import type { FileSystem } from './file-system';

const HEAD = '(function (module, exports, require, __filename, __dirname) {';
const TAIL = '\n})';

/** V8 compares only the length of the source, and would not notice an edit or a move. */
function stampOf(filename: string, { size, ino, ctimeMs }: Stats): string {
  return `${filename} ${size} ${ino} ${ctimeMs}\n`;
}

/** Keeps the code that V8 compiles for a file, from one process to the next. */
export class CodeCache {
  /** Every file is read into this one, since fresh memory costs more than the reading. */
  private readonly buffer = Buffer.allocUnsafeSlow(2 ** 21);

  constructor(
    private readonly fs: FileSystem,
    private readonly folder: string,
  ) {}

  /** Compiles a CommonJS file as a function of the names in `HEAD`. */
  compile(filename: string, key: string): Script {
    const { Script } = process.getBuiltinModule('node:vm');
    const stats = this.fs.statSync(filename);
    const stamp = stampOf(filename, stats);
    const path = `${this.folder}/${key}-${process.version}-${process.arch}`;
    const source = this.readSource(filename, stats.size);
    const cachedData = this.readCode(path, stamp);
    const script = new Script(source, { filename, cachedData });
    // V8 compiles most functions on their first call, so the code is whole only after a run.
    if (!cachedData || script.cachedDataRejected)
      afterRun(() => this.save(filename, path, stamp, script));
    return script;
  }

  private readSource(filename: string, size: number): string {
    const { buffer } = this;
    const end = this.read(filename, buffer.write(HEAD));
    if (end !== HEAD.length + size) throw new Error(`${filename} was not read whole.`);
    return buffer.toString('utf8', 0, end + buffer.write(TAIL, end));
  }

  /** What `save` wrote, if it is whole and for this very file. */
  private readCode(path: string, stamp: string): Buffer | undefined {
    const { buffer } = this;
    try {
      const end = this.read(path, 0);
      const start = Buffer.byteLength(stamp);
      const middle = (start + end) / 2;
      const code = buffer.subarray(start, middle);
      const isCurrent = code.length > 0 && buffer.toString('utf8', 0, start) === stamp;
      return isCurrent && code.equals(buffer.subarray(middle, end)) ? code : undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns where the file's bytes end in the buffer. */
  private read(path: string, at: number): number {
    const fd = this.fs.openSync(path, 'r');
    try {
      return at + this.fs.readSync(fd, this.buffer, at, this.buffer.length - at, 0);
    } finally {
      this.fs.closeSync(fd);
    }
  }

  private save(filename: string, path: string, stamp: string, script: Script): void {
    const { fs } = this;
    try {
      // The file has been replaced, or a test has left the whole file system mocked.
      if (stampOf(filename, fs.statSync(filename)) !== stamp) return;
      fs.mkdirSync(this.folder, { recursive: true });
      const draft = `${path}.${process.pid}`;
      const fd = fs.openSync(draft, 'w');
      try {
        const code = script.createCachedData();
        // V8 would run damaged code, and Node's checksums are slow to load. A second copy is not.
        fs.writevSync(fd, [Buffer.from(stamp), code, code]);
      } finally {
        fs.closeSync(fd);
        fs.renameSync(draft, path);
      }
    } catch {
      // A read-only install is only slower to start.
    }
  }
}
