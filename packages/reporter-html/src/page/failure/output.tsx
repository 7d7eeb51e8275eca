// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal sequences start with ESC.
import type { Printed } from '../../model/details';
import { counted } from '../data/wording';

const SEQUENCE = /\x1b\[([0-?]*)([@-~])/;
const COLOURS = ['', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];

/** Text in a terminal's basic colours. Other control sequences are dropped. */
function coloured(text: string) {
  const parts = text.split(SEQUENCE);
  const spans = [];
  let colour = '';
  for (let index = 0; index < parts.length; index += 3) {
    const [piece, codes = '', command] = parts.slice(index, index + 3);
    spans.push(colour ? <span class={`ansi-${colour}`}>{piece}</span> : piece);
    if (command !== 'm') continue;
    // What follows 38 or 48 is one colour of a larger palette.
    for (const code of codes.replace(/\b([34]8)[;:].*/, '$1').split(';')) {
      if (/^[39]\d$/.test(code)) colour = COLOURS[Number(code) % 10] ?? '';
      else if (Number(code) === 0) colour = '';
    }
  }
  return spans;
}

export function OutputView({ output, cut }: { output: readonly Printed[]; cut: number }) {
  return (
    <div class="box output">
      <div class="caption">Output</div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div class="code" tabIndex={0}>
        {output.map(({ stream, text }) => (
          <div class={`code-line ${stream}`}>
            <span class="gutter">{stream === 'comment' ? 'note' : stream}</span>
            <span>{coloured(text)}</span>
          </div>
        ))}
      </div>
      {cut > 0 && <p class="left-out">Left out for size: {counted(cut, 'more character')}.</p>}
    </div>
  );
}
