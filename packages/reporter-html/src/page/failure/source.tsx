import type { Excerpt } from '../../model/details';

/** Enough of JavaScript to colour one line. Nothing but colour depends on it. */
const TOKEN =
  /(\/\/.*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|\b\d[\d._]*\b|(?<![.\w$])(?:async|await|catch|class|const|else|export|false|for|from|function|if|import|let|new|null|of|return|throw|true|try|undefined|var|while)\b)/;

function kindOf(token: string): string {
  if (token.startsWith('//')) return 'comment';
  if (/^\d/.test(token)) return 'number';
  return /^\w/.test(token) ? 'keyword' : 'string';
}

function coloured(line: string) {
  return line
    .split(TOKEN)
    .map((part, index) => (index % 2 ? <span class={kindOf(part)}>{part}</span> : part));
}

export function Source({ excerpt, lead }: { excerpt: Excerpt; lead: string }) {
  const { file, line, column, firstLine, lines } = excerpt;
  return (
    <div class="box source">
      <div class="caption">
        <span>
          {lead}
          <code>{`${file}:${line}:${column}`}</code>
        </span>
      </div>
      {lines.length > 0 && (
        <div class="code">
          {lines.map((text, index) => {
            const isBlamed = firstLine + index === line;
            return (
              <div class={isBlamed ? 'code-line blamed' : 'code-line'}>
                <span class="gutter">{`${isBlamed ? '› ' : ''}${firstLine + index}`}</span>
                <span>{coloured(text)}</span>
              </div>
            );
          })}
        </div>
      )}
    </div>
  );
}
