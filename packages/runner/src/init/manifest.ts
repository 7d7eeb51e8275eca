import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { messageOf, UsageError } from '../settings/usage-error';

const FILE = 'package.json';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The package.json of the current folder, which is written back in its own layout. */
export class Manifest {
  readonly exists = existsSync(FILE);
  readonly data: Record<string, unknown>;
  private readonly text = this.exists ? readFileSync(FILE, 'utf8') : '{\n  "private": true\n}\n';

  constructor() {
    try {
      const data: unknown = JSON.parse(this.text.replace(/^\uFEFF/, ''));
      if (!isObject(data) || !isObject(data.scripts ?? {}))
        throw new Error('It must hold an object, and so must its "scripts".');
      this.data = data;
    } catch (thrown) {
      throw new UsageError(`${FILE} cannot be read, so nothing was changed. ${messageOf(thrown)}`);
    }
  }

  script(name: string): unknown {
    return Object(this.data.scripts)[name];
  }

  dependsOn(name: string): boolean {
    const { dependencies, devDependencies } = this.data;
    return [dependencies, devDependencies].some(list => Object.hasOwn(Object(list), name));
  }

  setScript(name: string, command: string): void {
    const { text, data } = this;
    data.scripts = { ...Object(data.scripts), [name]: command };
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    const json = JSON.stringify(data, null, indent).replaceAll(
      '\n',
      /\r?\n/.exec(text)?.[0] ?? '\n',
    );
    writeFileSync(
      FILE,
      text.replace(/\{.*\}/s, () => json),
    );
  }
}
