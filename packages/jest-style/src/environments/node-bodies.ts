import { replaceProperty } from '@gunner/mock';
import type { TestFile } from '../file/test-file';
import type { GlobalChanges } from './global-changes';
import { symbolOf } from './jsdom-window';

/** jsdom has no public way to read a blob at once. Its versions differ in where the bytes are. */
function bytesOf(blob: Blob): BlobPart {
  const inner = Reflect.get(blob, symbolOf(blob, 'impl') ?? '');
  return inner._bytes ?? inner._buffer;
}

/**
 * Lets Node's `Request` and `URL.createObjectURL` take a jsdom page's blobs and forms. Call it while
 * the globals are still Node's.
 */
export function acceptPageBodies(
  file: TestFile,
  window: Window & typeof globalThis,
  changes: GlobalChanges,
): void {
  const node = { Blob, File, FormData, Request, createObjectURL: URL.createObjectURL };
  const copyOf = (blob: Blob): Blob => new node.Blob([bytesOf(blob)], { type: blob.type });

  function bodyFor(body: BodyInit): BodyInit {
    if (body instanceof window.Blob) return copyOf(body);
    if (!(body instanceof window.FormData)) return body;
    const form = new node.FormData();
    body.forEach((value, name) => {
      if (typeof value === 'string') form.append(name, value);
      // Given a blob and a name, Node 24 would make the file with the global `File`, which is jsdom's.
      else form.append(name, new node.File([bytesOf(value)], value.name, { type: value.type }));
    });
    return form;
  }

  const construct: ProxyHandler<typeof Request>['construct'] = (target, [input, init], made) => {
    const converted = init?.body ? { __proto__: init, body: bodyFor(init.body) } : init;
    return Reflect.construct(target, [input, converted], made);
  };
  changes.set('Request', new Proxy(node.Request, { construct }));
  const createObjectURL = (blob: Blob): string =>
    node.createObjectURL(blob instanceof window.Blob ? copyOf(blob) : blob);
  file.onEnd(replaceProperty(URL, 'createObjectURL', createObjectURL));
}
