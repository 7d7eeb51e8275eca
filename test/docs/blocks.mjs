import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/build/workspace.mjs';
import { run } from '../project/commands.mjs';
import { typeCheck } from '../project/typescript.mjs';
import { tokensOf } from './pages.mjs';

const LANGUAGES = { js: 'js', javascript: 'js', ts: 'ts', typescript: 'ts', sh: 'sh', bash: 'sh' };

/** The fenced blocks of a page that are to be saved or run. docs/contributing/releasing.md lists the marks. */
export function blocksOf(page) {
  const source = readFileSync(page, 'utf8');
  let position = 0;
  const fenced = tokensOf(page).filter(token => token.type === 'code' && token.lang);
  return fenced.flatMap(({ lang, text }) => {
    position = source.indexOf(`\`\`\`${lang}`, position) + 3;
    const line = source.slice(0, position).split('\n').length;
    const [name, ...marks] = lang.split(/\s+/);
    const language = LANGUAGES[name];
    const unknown = marks.find(mark => !/^(?:fails|fragment|run|file=.+)$/.test(mark));
    if (unknown) throw new Error(`${page}:${line}: "${unknown}" is not a mark for an example.`);

    const file = marks.find(mark => mark.startsWith('file='))?.slice('file='.length);
    const runs = language === 'sh' ? marks.includes('run') : language !== undefined;
    if (marks.includes('fragment') || !(file || runs)) return [];
    return { line, language, file, text: `${text}\n`, code: marks.includes('fails') ? 1 : 0 };
  });
}

const TYPE_OPTIONS = {
  module: 'preserve',
  allowImportingTsExtensions: true,
  allowJs: true,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

/** The compiler options of the tsconfig.json that an earlier block saved, if one did. */
function optionsOfPage(dir) {
  const file = join(dir, 'tsconfig.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).compilerOptions : {};
}

/** Offline, so that an example cannot fetch a package that the project does not have. */
const env = { npm_config_offline: 'true', npm_config_yes: 'false' };

/** These exit with 1 too, but are not the failure that a `fails` example means to show. */
const NOT_LOADED = /MODULE_NOT_FOUND|PATH_NOT_EXPORTED|does not provide an export|is not defined/;

function expectExit(command, dir, code) {
  const { status, stdout, stderr } = run(command, dir, env);
  const output = stdout + stderr;
  assert.ok(status === code, `The example exited with ${status}, not ${code}:\n${output}`);
  assert.ok(code === 0 || !NOT_LOADED.test(output), `The example did not load:\n${output}`);
}

/** Saves or runs a block in the folder of its page, and throws unless it does as its marks say. */
export function tryBlock({ language, file, text, code }, dir) {
  if (language === 'sh' && !file) {
    expectExit(['bash', '-e', '-o', 'pipefail', '-c', text], dir, code);
    return;
  }
  const typed = /\brequire\(/.test(text) ? 'example.cts' : 'example.mts';
  // Node tells a .js file's format by its syntax.
  const name = file ?? (language === 'ts' ? typed : 'example.js');
  mkdirSync(dirname(join(dir, name)), { recursive: true });
  writeFileSync(join(dir, name), text);
  if (language === 'ts') typeCheck(dir, [name], { ...TYPE_OPTIONS, ...optionsOfPage(dir) });
  if (file) return;

  const loader = language === 'ts' ? ['--import', 'gunner/loader/register'] : [];
  expectExit(['node', ...loader, name], dir, code);
  rmSync(join(dir, name));
}
