import { resolve } from 'node:path';

function statusOf(type, { skip, todo, details }) {
  if (todo !== undefined) return 'todo';
  const isCancelled = details.error?.failureType === 'cancelledByParent';
  if (type === 'test:fail' && !(isCancelled && skip !== undefined)) return 'fail';
  return skip === undefined ? 'pass' : 'skip';
}

/** A reporter for `node --test` that writes every test's file, titles and verdict as JSON. */
export default async function* verdicts(events) {
  const tests = [];
  const titles = [];
  let file;
  for await (const { type, data } of events) {
    if (type === 'test:stdout') file = resolve(data.file);
    else if (type === 'test:start') titles.splice(data.nesting, Infinity, data.name);
    else if (type === 'test:pass' || type === 'test:fail') {
      // Node reports a file as a test of its own when it has no tests, or fails outside them.
      const isFile = data.nesting === 0 && resolve(data.name) === file;
      if (data.details.type === 'suite' || isFile) continue;
      const path = titles.slice(0, data.nesting);
      tests.push({ file, titles: [...path, data.name], status: statusOf(type, data) });
    }
  }
  yield JSON.stringify(tests);
}
