import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Position } from '@gunner/loader';

const FRAME = /^\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
const LIBRARY = /[\\/]node_modules[\\/]|[\\/]dist[\\/]gunner\.[\w.-]+\.[cm]js$/;

/** The first place on a stack that is in the test file or in another file of the project. */
export function firstProjectFrame(stack: string, testFile: string): Position | undefined {
  for (const frame of stack.split('\n')) {
    const [address, line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? [];
    if (!address) continue;
    const file = address.startsWith('file:') ? fileURLToPath(address) : address;
    if (file === testFile || (isAbsolute(file) && !LIBRARY.test(file))) {
      return { file, line: Number(line), column: Number(column) };
    }
  }
  return undefined;
}
