import { useEffect, useState } from 'preact/hooks';
import { DETAILS_PER_BLOCK, type Details } from '../../model/details';

/** The base64 text of a block that the reporter wrote into the document. */
export const blockText = (id: string): string => document.getElementById(id)?.textContent ?? '';

export function blockBytes(id: string): Uint8Array<ArrayBuffer> {
  const text = atob(blockText(id));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function unpack<T>(id: string): Promise<T> {
  const packed = new Response(blockBytes(id)).body;
  return new Response(packed?.pipeThrough(new DecompressionStream('gzip'))).json();
}

const unpacked = new Map<number, Promise<readonly Details[]>>();

/** An item's details, once they are unpacked. */
export function useDetails(number: number | undefined): Details | undefined {
  const [loaded, setLoaded] = useState<{ number: number; details: Details | undefined }>();
  useEffect(() => {
    if (number === undefined) return undefined;
    const index = Math.floor(number / DETAILS_PER_BLOCK);
    const block = unpacked.get(index) ?? unpack<Details[]>(`details-${index}`);
    unpacked.set(index, block);
    let isWanted = true;
    block.then(all => isWanted && setLoaded({ number, details: all[number % DETAILS_PER_BLOCK] }));
    return () => void (isWanted = false);
  }, [number]);
  return loaded?.number === number ? loaded?.details : undefined;
}
