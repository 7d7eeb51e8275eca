import type { TestFile } from '../file/test-file';
import type { Choice } from './choice';
import { differencesOf } from './differences';
import type { GlobalChanges } from './global-changes';
import { loadLibrary } from './libraries';
import { adoptWindow } from './window-globals';

interface HappyWindow {
  /** Version 12 renamed `cancelAsync` to `abort`, and later ones added `close`. */
  happyDOM: Partial<Record<'close' | 'abort' | 'cancelAsync' | 'waitUntilComplete', () => unknown>>;
}

/** The part of happy-dom that is used here. `GlobalWindow` shares our realm. */
interface HappyDom {
  GlobalWindow: new (options: object) => HappyWindow;
}

/** happy-dom's own streams and channels are Node's, or empty shells. */
const KEPT = ['ReadableStream', 'WritableStream', 'TransformStream', 'MessageChannel'];

/** Gives the file a new page of the project's happy-dom. */
export async function setUpHappyDom(file: TestFile, { options }: Choice, changes: GlobalChanges) {
  const chains = [['@happy-dom/jest-environment']];
  const { GlobalWindow } = await loadLibrary<HappyDom>(file, 'happy-dom', chains);
  const window = new GlobalWindow({
    url: differencesOf(file.runner).pageUrl,
    ...options,
    console,
    // An error in a listener or timer then reaches the test, and not only the page's console.
    settings: { ...Object(options.settings), disableErrorCapturing: true },
  });
  const { happyDOM } = window;
  file.onEnd(() => (happyDOM.close ?? happyDOM.abort ?? happyDOM.cancelAsync)?.call(happyDOM));
  // A new page loads on a timer, which would otherwise count as one that the file left open.
  await happyDOM.waitUntilComplete?.();
  adoptWindow(file, { window }, changes, KEPT);
}
