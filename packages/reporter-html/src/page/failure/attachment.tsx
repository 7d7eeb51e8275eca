import { useMemo, useState } from 'preact/hooks';
import type { ShownAttachment } from '../../model/details';
import { blockBytes, blockText } from '../data/blocks';
import { sizeText } from '../data/wording';

/** In an `img`, an SVG runs no script and loads nothing. */
const IMAGE = /^image\/(?:png|jpeg|gif|webp|avif|bmp|svg\+xml)$/;
const VIDEO = /^video\/(?:mp4|webm|ogg)$/;
const TEXT = /^text\/|[/+](?:json|xml|yaml|javascript|x-ndjson)$/;
const SHOWN_BYTES = 100_000;

function Preview({ name, type, id }: { name: string; type: string; id: string }) {
  const [isFull, setFull] = useState(false);
  if (IMAGE.test(type)) {
    return (
      <button
        type="button"
        class="picture"
        aria-pressed={isFull}
        title="Full size"
        onClick={() => setFull(!isFull)}
      >
        <img src={`data:${type};base64,${blockText(id)}`} alt={name || 'Attachment'} />
      </button>
    );
  }
  if (VIDEO.test(type))
    return <video src={`data:${type};base64,${blockText(id)}`} controls muted />;
  if (!TEXT.test(type)) return null;
  const bytes = blockBytes(id);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <pre tabIndex={0}>{new TextDecoder().decode(bytes.subarray(0, SHOWN_BYTES))}</pre>
      {bytes.length > SHOWN_BYTES && <p class="left-out">Download it to see the rest.</p>}
    </>
  );
}

export function AttachmentView({ attachment }: { attachment: ShownAttachment }) {
  const { name, type, path, content } = attachment;
  const id = typeof content === 'string' ? '' : `attachment-${content.block}`;
  // Not under its own type: opened in a tab, an HTML or SVG attachment would run its scripts.
  const address = useMemo(() => `data:application/octet-stream;base64,${blockText(id)}`, [id]);
  const [essence = ''] = type.toLowerCase().split(';');
  const extension = essence === 'text/plain' ? 'txt' : (/\/(\w+)/.exec(essence)?.[1] ?? 'bin');
  const fileName = path?.split('/').at(-1) ?? (name.includes('.') ? name : `${name}.${extension}`);
  return (
    <div class="box attachment">
      <div class="caption">
        <strong>{name}</strong>
        <span>{path ?? type}</span>
        {typeof content !== 'string' && (
          <a href={address} download={fileName}>
            Download ({sizeText(content.size)})
          </a>
        )}
      </div>
      {typeof content === 'string' ? (
        <p class="left-out">{content}</p>
      ) : (
        <Preview name={name} type={essence.trim()} id={id} />
      )}
    </div>
  );
}
