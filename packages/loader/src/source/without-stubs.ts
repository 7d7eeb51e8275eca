import fs from 'node:fs';
import { oncePerProcess } from './once';

const { defineProperty, getOwnPropertyDescriptor } = Reflect;

/** What Node's `require` and the packages with native code use to find their files. */
const MEMBERS: readonly (readonly [object, string])[] = [
  [process, 'platform'],
  [process, 'arch'],
  [fs, 'existsSync'],
  [fs, 'readFileSync'],
  [fs, 'realpathSync'],
];

/** Notes the members as they are now, and gives a function that puts them back. */
function save(): () => void {
  const saved = MEMBERS.map(([owner, name]) => {
    const descriptor = getOwnPropertyDescriptor(owner, name);
    return () => descriptor && defineProperty(owner, name, descriptor);
  });
  return () => {
    for (const restore of saved) restore();
  };
}

const restoreOriginals = oncePerProcess('system', save);

/** Runs `load` with the real platform and file system, and then gives a test its stubs back. */
export function withoutStubs<Result>(load: () => Result): Result {
  const restoreStubs = save();
  restoreOriginals();
  try {
    return load();
  } finally {
    restoreStubs();
  }
}
