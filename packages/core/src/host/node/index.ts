import { detectCI } from '../ci';
import type { Host } from '../host';
import { relativeName, reportTarget } from '../paths';
import { streamsMayExist } from './capture';
import { exitCodeKeeper } from './exit-code';
import type { FileSystem } from './report-file';
import { openReport } from './report-output';
import { originalLocation, readSource } from './sources';
import { standardStream } from './standard-streams';
import { processWatchers } from './watchers';

/** Picks the functions one by one: tests stub them, and some of `fs`'s getters load modules. */
function takeFileSystem(): FileSystem {
  const fs = process.getBuiltinModule('node:fs');
  const { closeSync, mkdirSync, openSync, readFileSync, realpathSync } = fs;
  const { fstatSync, readlinkSync, renameSync, statSync, unlinkSync, writeSync } = fs;
  return {
    ...{ closeSync, mkdirSync, openSync, readFileSync, realpathSync },
    ...{ fstatSync, readlinkSync, renameSync, statSync, unlinkSync, writeSync },
  };
}

export function nodeHost(): Host {
  const fs = takeFileSystem();
  const { relative, resolve, sep } = process.getBuiltinModule('node:path');
  const paths = { relative, resolve, sep };
  const { cwd, exit } = process;
  const fail = exitCodeKeeper();

  return {
    shared: process,
    detectsIdle: true,
    cwd: () => cwd.call(process),
    env: name => process.env[name],
    isCI: () => detectCI(name => process.env[name]),
    asyncContext: () => new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)(),
    relative: (from, file) => relativeName(paths, from, file),
    readSource: (from, file) => readSource(fs, resolve(from, file)),
    original: location => originalLocation(fs, location),
    openFile: (file, live) => openReport(fs, reportTarget(paths, file), live),
    stream: (name, direct) => standardStream(fs, name, direct),
    isStdout: output => streamsMayExist() && output === process.stdout,
    ...processWatchers(),
    atExit(check) {
      // First, since another listener may end the process there and then.
      process.prependListener('exit', check);
      return () => process.off('exit', check);
    },
    // The standard streams are listed too, though they hold nothing open.
    openHandles: () =>
      process
        .getActiveResourcesInfo()
        .filter(kind => !/^(?:PipeWrap|TTYWrap|Immediate)$/.test(kind)),
    exitCode: () => Number(process.exitCode ?? 0),
    fail,
    exit: () => exit.call(process),
  };
}
