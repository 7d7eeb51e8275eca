import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const loaderPath = fileURLToPath(new URL('../dist/gunner.loader.cjs', import.meta.url));

/** Writes files into a folder that is removed after the test. */
export function project(t, files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'gunner-loader-')));
  t.after(() => rmSync(root, { recursive: true, force: true }));
  const path = name => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(path(name), isText ? content : JSON.stringify(content));
  };
  for (const [name, content] of Object.entries({ 'package.json': {}, ...files }))
    write(name, content);

  /** Runs Node in the folder, with a disk cache of its own. */
  const node = (args, env = {}) =>
    new Promise(resolve => {
      const options = {
        cwd: root,
        env: { ...process.env, GUNNER_CACHE_DIR: path('.cache'), ...env },
      };
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });

  /** Runs the body of an async function that has `loader` and `path`, and gives its result. */
  async function withLoader(body, flags = [], env = {}) {
    const script = `const loader = require(${JSON.stringify(loaderPath)}), path = require('node:path').resolve;
      (async () => { ${body} })().then(result => console.log(JSON.stringify(result)));`;
    const name = `.script-${Math.random()}.cjs`;
    write(name, script);
    const { code, stdout, stderr } = await node([...flags, name], env);
    if (code !== 0 || !stdout) throw new Error(`Exit code ${code}: ${stderr}`);
    return JSON.parse(stdout);
  }
  return { root, path, write, node, withLoader };
}

/** Runs `work` in a set of modules, and ends the set. */
export async function inSet(createModules, options, work) {
  const modules = createModules(options);
  try {
    return await work(modules);
  } finally {
    modules.dispose();
  }
}
