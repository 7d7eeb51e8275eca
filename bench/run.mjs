// Usage: npm run bench -- [suite, runner or workload...] [options]. docs/performance.md has the options.
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkout, readCorpus } from '../compat/corpus.mjs';
import { install, installEarlier, manifestOf } from './install.mjs';
import { benchNewest } from './newest.mjs';
import { benchSuites } from './real-suites.mjs';
import { benchWorkload } from './synthetic.mjs';
import { workloads } from './workloads.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: 'string', default: join(checkout, '../shared/corpus') },
    prepared: { type: 'string', default: join(tmpdir(), 'gunner-compat') },
    rounds: { type: 'string' },
    against: { type: 'string' },
    'no-install': { type: 'boolean' },
  },
});
const options = {
  corpus: resolve(values.corpus),
  prepared: resolve(values.prepared),
  rounds: values.rounds && Number(values.rounds),
  against: values.against,
};

const isWorkload = name => Object.hasOwn(workloads, name);
const isAll = positionals.length === 0;
const corpus = isAll || !positionals.every(isWorkload) ? readCorpus(options.corpus) : [];
const known = [
  ...new Set(corpus.flatMap(({ name, runner }) => [name, runner])),
  'newest',
  ...Object.keys(workloads),
];
const unknown = positionals.find(name => !known.includes(name));
if (unknown) throw new Error(`Nothing is called "${unknown}". There are: ${known.join(', ')}.`);
if (!existsSync('/usr/bin/time'))
  throw new Error('Peak memory is read from GNU time. Install it as /usr/bin/time.');

if (!values['no-install']) {
  install();
  if (values.against) installEarlier(values.against);
}
const versions = ['uvu', 'tape', 'japa', 'mocha', 'jest', 'vitest', 'bun'].map(
  name => `${name} ${manifestOf(name).version}`,
);
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}; ${versions.join(', ')}`,
);

const suites = corpus.filter(
  ({ name, runner }) => isAll || [name, runner].some(one => positionals.includes(one)),
);
if (suites.length > 0) await benchSuites(suites, options);
if (isAll || positionals.includes('newest'))
  await benchNewest(
    corpus.find(({ name }) => name === 'zod'),
    options,
  );
for (const key of isAll ? Object.keys(workloads) : positionals.filter(isWorkload))
  await benchWorkload(key, options);
