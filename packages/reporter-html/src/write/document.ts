import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Writer } from '@gunner/core';
import type { Contents } from '../collect/assemble';
import { DETAILS_PER_BLOCK, type Details } from '../model/details';
import page from '../page/main.tsx?page';

// Taken at import, before a test can stub it.
const { stringify } = JSON;

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Users' text is in the document only as base64, so none of it can be read as markup. */
function block(id: string, bytes: Buffer): string {
  return `<script type="application/octet-stream" id="${id}">${bytes.toString('base64')}</script>\n`;
}

const packed = (id: string, data: object): string => block(id, gzipSync(stringify(data)));

export function writeDocument(writer: Writer, { report, details, attachments }: Contents): void {
  const { ok, counts } = report;
  const verdict = `${ok ? 'Passed' : 'Failed'}: ${counts.pass} passed, ${counts.fail} failed`;
  // The browser itself then refuses any request, and any script but ours.
  const policy = `default-src 'none'; script-src ${hashOf(page.script)}; style-src ${hashOf(page.style)}; img-src data:; media-src data:; base-uri 'none'; form-action 'none'`;
  writer.write(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdict}</title>
<link rel="icon" href="data:,">
<style>${page.style}</style>
</head>
<body>
<div id="app"><p class="fallback">${verdict}. The rest of this test report needs JavaScript. If it stays like this, download the file and open it from disk.</p></div>
`);
  writer.write(packed('report', report));

  const batch: Details[] = [];
  let blocks = 0;
  const flush = (): void => writer.write(packed(`details-${blocks++}`, batch.splice(0)));
  for (const one of details) if (batch.push(one) === DETAILS_PER_BLOCK) flush();
  if (batch.length > 0) flush();

  for (const [index, bytes] of attachments.entries())
    writer.write(block(`attachment-${index}`, bytes));
  writer.write(`<script>${page.script}</script>\n</body>\n</html>\n`);
}
