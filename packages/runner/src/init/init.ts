import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { builtInFrontEnds, titleOf } from '../front-ends/built-in';
import { Packages } from '../front-ends/packages';
import { commandLine } from '../rerun/command-line';
import { type Arguments, flagOf } from '../settings/table';
import { messageOf, UsageError } from '../settings/usage-error';
import { exampleTest } from './example';
import { Manifest } from './manifest';

/** The script that `npm init` writes for a package without tests. */
const PLACEHOLDER = /^echo "Error: no test specified" && exit 1$/;

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Adds a script if there is none. Gives what it did, and the command that then runs the tests. */
function addScript(manifest: Manifest): [done: string, command: string | undefined] {
  const script = String(manifest.script('test') ?? '');
  if (/\bgunner\b/.test(script)) return ['The test script already runs Gunner.', 'npm test'];
  if (script === '' || PLACEHOLDER.test(script)) {
    manifest.setScript('test', 'gunner');
    return [
      `${manifest.exists ? 'Changed' : 'Wrote'} package.json: its test script is "gunner".`,
      'npm test',
    ];
  }
  if (manifest.script('test:gunner') !== undefined)
    return ['Left the scripts test and test:gunner as they are.', commandLine([])];
  manifest.setScript('test:gunner', 'gunner');
  return [
    'Left the test script as it is, and added the script test:gunner.',
    'npm run test:gunner',
  ];
}

function addExample(manifest: Manifest, cwd: string): string {
  const pkg = new Packages(cwd).current;
  const other = builtInFrontEnds().find(frontEnd => frontEnd.detect?.(pkg));
  if (other)
    return `Wrote no example: this project has ${titleOf(other)}'s tests, which Gunner runs as they are.`;

  const isTypeScript = existsSync('tsconfig.json') || manifest.dependsOn('typescript');
  const isSplit = manifest.dependsOn('@gunner/runner') && !manifest.dependsOn('gunner');
  const { name, text } = exampleTest({
    isTypeScript,
    isModule: isTypeScript || manifest.data.type === 'module',
    from: isSplit ? '@gunner/runner' : 'gunner',
  });
  const folder = ['test', 'tests'].find(isFolder) ?? 'test';
  const file = `${folder}/${name}`;
  mkdirSync(folder, { recursive: true });
  if (lstatSync(file, { throwIfNoEntry: false })) return `Left ${file} as it is.`;
  writeFileSync(file, text, { flag: 'wx' });
  return `Wrote ${file}.`;
}

/** `gunner init`: a test script and an example that fit the project. It overwrites nothing. */
export function init(flags: Arguments, cwd: string): void {
  const [given] = Object.keys(flags);
  if (given) {
    const what = given === 'files' ? 'arguments' : flagOf(given);
    throw new UsageError(`gunner init takes no ${what}. Run it alone, in the project's folder.`);
  }
  const manifest = new Manifest();
  try {
    console.log(addExample(manifest, cwd));
    const [done, command] = addScript(manifest);
    console.log(done);
    if (!manifest.dependsOn('gunner') && !manifest.dependsOn('@gunner/runner'))
      console.log('package.json does not list gunner yet: install it as a development dependency.');
    console.log(`\nTo run the tests:\n  ${command}`);
  } catch (thrown) {
    throw new UsageError(`gunner init could not write here: ${messageOf(thrown)}`);
  }
}
