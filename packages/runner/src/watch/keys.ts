import { writeSync } from 'node:fs';

export const KEYS_HELP =
  'Enter reruns, a runs all, f the failed, u updates snapshots, p filters by file, t by title, q quits.';

/** What a key asks for. */
export type Request =
  | { readonly type: 'rerun' | 'all' | 'failed' | 'update' }
  | { readonly type: 'file' | 'title'; readonly text: string };

export interface KeyListener {
  request(request: Request): void;
  quit(): void;
  /** Ctrl-C, which sends no signal while we read single keys. */
  interrupt(): void;
}

const REQUESTS = new Map<string, Request>([
  ['\r', { type: 'rerun' }],
  ['\n', { type: 'rerun' }],
  ['r', { type: 'rerun' }],
  ['a', { type: 'all' }],
  ['f', { type: 'failed' }],
  ['u', { type: 'update' }],
]);
const QUESTIONS = {
  file: 'Part of a file name (none for all): ',
  title: 'Title or pattern (none for all): ',
};
const [CTRL_C, CTRL_D, CTRL_U, ESCAPE] = ['\x03', '\x04', '\x15', '\x1b'];
/** One key: a line end, the sequence of a key such as an arrow, or a character. */
const KEY = new RegExp(`\\r\\n|${ESCAPE}(?:\\[[\\d;]*[^\\d;]|O.)|.`, 'gsu');

/** Reads single keys, and a line of text after `p` or `t`. */
export class Keys {
  private question: { readonly type: 'file' | 'title'; text: string } | undefined;

  constructor(private readonly listener: KeyListener) {
    const { stdin } = process;
    if (stdin.isTTY) stdin.setRawMode(true);
    stdin.on('error', () => {});
    stdin.setEncoding('utf8').on('data', (text: string) => {
      for (const [key] of text.matchAll(KEY)) this.press(key === '\r\n' ? '\r' : key);
    });
  }

  /** Shows the question again, if a run has printed over it. */
  showQuestion(): void {
    const { question } = this;
    if (question && process.stderr.isTTY)
      writeSync(2, `\r${ESCAPE}[K${QUESTIONS[question.type]}${question.text}`);
  }

  private press(key: string): void {
    const { listener } = this;
    const request = REQUESTS.get(key);
    if (key === CTRL_C) listener.interrupt();
    else if (this.question) this.type(this.question, key);
    else if (key === 'q' || key === CTRL_D) listener.quit();
    else if (key === 'p' || key === 't')
      this.question = { type: key === 'p' ? 'file' : 'title', text: '' };
    else if (request) listener.request(request);
    this.showQuestion();
  }

  private type(question: NonNullable<Keys['question']>, key: string): void {
    if (key === '\r' || key === '\n' || key === ESCAPE) {
      this.question = undefined;
      if (process.stderr.isTTY) writeSync(2, `\r${ESCAPE}[K`);
      if (key !== ESCAPE) this.listener.request(question);
    } else if (key === '\x7f' || key === '\b')
      question.text = [...question.text].slice(0, -1).join('');
    else if (key === CTRL_U) question.text = '';
    else if (!/\p{Cc}/u.test(key)) question.text += key;
  }
}
