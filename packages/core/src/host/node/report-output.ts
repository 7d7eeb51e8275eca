import type { Sink } from '../host';
import { descriptorOf, type reportTarget } from '../paths';
import { type FileSystem, openReportFile, writeAll } from './report-file';
import { standardStream } from './standard-streams';

/** As many links as Linux follows. */
const MAX_LINKS = 40;

/** The descriptor that a chain of links leads to. Containers often link their logs to /dev/stderr. */
function linkedDescriptor(fs: FileSystem, file: string): number | undefined {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  let path = file;
  try {
    for (let links = 0; links < MAX_LINKS && descriptorOf(path) === undefined; links++)
      path = resolve(dirname(path), fs.readlinkSync(path));
  } catch {
    // The chain ends in something that is no link.
  }
  return descriptorOf(path);
}

/** Uses the descriptor as it is. Opening it anew would empty a log, and cannot be done for a socket. */
function descriptorSink(fs: FileSystem, descriptor: number): Sink {
  if (descriptor === 1 || descriptor === 2) {
    const { write, drained } = standardStream(fs, descriptor === 1 ? 'stdout' : 'stderr', true);
    return { write, drained };
  }
  // One that is not open should fail now, while the other reports can still say so.
  fs.fstatSync(descriptor, { bigint: true });
  return { write: text => writeAll(fs, descriptor, text) };
}

/** Opens what a report's path stands for. */
export function openReport(
  fs: FileSystem,
  target: ReturnType<typeof reportTarget>,
  live: boolean,
): Sink {
  if (!target) return { write() {} };
  if ('descriptor' in target) return descriptorSink(fs, target.descriptor);
  const linked = linkedDescriptor(fs, target.file);
  return linked === undefined ? openReportFile(fs, target.file, live) : descriptorSink(fs, linked);
}
