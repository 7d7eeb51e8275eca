import { useState } from 'preact/hooks';
import type { Attempt } from '../../model/details';
import type { Item } from '../../model/report';
import { useDetails } from '../data/blocks';
import { StatusIcon } from '../parts/icons';
import { Paged } from '../parts/lists';
import { AttachmentView } from './attachment';
import { ErrorView } from './error';
import { OutputView } from './output';

function AttemptView({ attempt: { errors, output, cut, attachments } }: { attempt: Attempt }) {
  return (
    <>
      <Paged all={errors} step={3}>
        {error => <ErrorView error={error} />}
      </Paged>
      {(output.length > 0 || cut > 0) && <OutputView output={output} cut={cut} />}
      {attachments.map(attachment => (
        <AttachmentView attachment={attachment} />
      ))}
    </>
  );
}

/** All that is known of an item's attempts. It opens on the last one that failed. */
export function Attempts({ item }: { item: Pick<Item, 'details' | 'status' | 'headline'> }) {
  const details = useDetails(item.details);
  const [chosen, choose] = useState<number>();
  if (!details) return null;
  const { attempts, note, errorsLeftOut } = details;
  const last = attempts.length - 1;
  const shown = chosen ?? Math.max(0, item.status === 'flaky' ? last - 1 : last);
  const attempt = attempts[shown];
  return (
    <div class="attempts">
      {note && <p class="note">{note}</p>}
      {errorsLeftOut && (
        <>
          <p class="headline">{item.headline}</p>
          <p class="note">The rest of its errors is left out, as the report has too many.</p>
        </>
      )}
      {last > 0 && (
        <div class="chips">
          {attempts.map((_, index) => (
            <button type="button" aria-pressed={index === shown} onClick={() => choose(index)}>
              <StatusIcon
                status={
                  index < last ? 'fail' : item.status === 'flaky' ? 'pass' : (item.status ?? 'pass')
                }
              />
              Attempt {index + 1}
            </button>
          ))}
        </div>
      )}
      {attempt && <AttemptView key={shown} attempt={attempt} />}
    </div>
  );
}
