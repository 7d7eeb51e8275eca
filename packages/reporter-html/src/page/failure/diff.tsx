import { useMemo, useState } from 'preact/hooks';
import { diffLines } from '../data/diff';

const SIGNS = { both: ' ', expected: '−', actual: '+' };

export function Diff({ expected, actual }: { expected: string; actual: string }) {
  const lines = useMemo(() => diffLines(expected, actual), [expected, actual]);
  const [isWhole, setWhole] = useState(false);
  return (
    <div class="box diff">
      <div class="caption">
        {expected === actual ? (
          'Expected and actual both print as'
        ) : (
          <>
            <span class="expected">− Expected</span>
            <span class="actual">+ Actual</span>
          </>
        )}
      </div>
      <div class="code">
        {lines.map(({ side, pieces, isFar }, index) => {
          if (isFar && !isWhole) {
            return (
              !lines[index - 1]?.isFar && (
                <button type="button" class="fold" onClick={() => setWhole(true)}>
                  Show equal lines
                </button>
              )
            );
          }
          return (
            <div class={`code-line ${side}`}>
              <span class="gutter">{SIGNS[side]}</span>
              <span>
                {pieces.map(({ text, differs }) => (differs ? <mark>{text}</mark> : text))}
              </span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
