import { dirname, join, relative, resolve } from 'node:path';
import type { Transform } from '@gunner/loader';
import { isObject, listOf } from '../config/section';
import { partsOf } from './assets';
import { literalValue, syntaxNodes } from './syntax';

const forward = (path: string): string => path.replaceAll('\\', '/');
const quoted = JSON.stringify;

/** Replaces each call of `import.meta.glob` by an object of imports. Lines keep their numbers. */
export function importGlobTransform(
  root: string,
  isInlined: (path: string) => boolean,
  alias: (specifier: string) => string | undefined,
): Transform {
  function expand(args: unknown[], importer: string, imports: string[]): string {
    const [given, extra] = args.map(literalValue);
    const patterns = listOf(given).filter(pattern => typeof pattern === 'string');
    if (patterns.length === 0) {
      throw new Error(`import.meta.glob in ${importer} needs its patterns as literal strings.`);
    }
    const options = isObject(extra) ? extra : {};
    const folder = resolve(
      dirname(importer),
      String(options.base ?? '.').replace(/^\//, `${root}/`),
    );
    const absolute = (pattern: string): string => {
      if (pattern.startsWith('!'))
        return `!${pattern.startsWith('!**') ? pattern.slice(1) : absolute(pattern.slice(1))}`;
      if (pattern.startsWith('.')) return forward(join(folder, pattern));
      return forward(alias(pattern) ?? join(root, pattern));
    };
    const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
    const exhaustive = Boolean(options.exhaustive);
    const ignore = exhaustive ? [] : ['**/node_modules/**'];
    const files = globSync(patterns.map(absolute), {
      cwd: root,
      absolute: true,
      dot: exhaustive,
      ignore,
    });

    const isRelative =
      options.base !== undefined || patterns.every(pattern => /^[.!]/.test(pattern));
    const asked = options.query ?? options.as;
    const text = isObject(asked)
      ? new URLSearchParams(Object(asked)).toString()
      : String(asked ?? '');
    const query = text.replace(/^\??(?=.)/, '?');
    const name = options.import ?? (options.as && 'default');
    const member = name && name !== '*' ? `[${quoted(name)}]` : '';
    const entries = files
      .filter(file => file !== forward(importer))
      .sort()
      .map(file => {
        const key = isRelative
          ? forward(relative(folder, file)).replace(/^(?!\.\.\/)/, './')
          : `/${forward(relative(root, file))}`;
        const specifier = quoted(file + query);
        if (!options.eager)
          return `${quoted(key)}: () => import(${specifier}).then(m => m${member})`;
        const local = `__glob_${imports.length}`;
        imports.push(`import * as ${local} from ${specifier};`);
        return `${quoted(key)}: ${local}${member}`;
      });
    return `({ ${entries.join(', ')} })`;
  }

  return {
    matches: isInlined,
    run(source, id) {
      if (!source.includes('import.meta.glob')) return undefined;
      const { path } = partsOf(id);
      const calls = syntaxNodes(source, path).filter(({ type, callee }) => {
        const { object, property } = Object(callee);
        return (
          type === 'CallExpression' && object?.type === 'MetaProperty' && property.name === 'glob'
        );
      });
      const imports: string[] = [];
      let code = source;
      for (const call of calls.reverse()) {
        const [start, end] = [Number(call.start), Number(call.end)];
        const lines = source.slice(start, end).replace(/[^\n]/g, '');
        const object = expand(listOf(call.arguments), path, imports);
        code = `${code.slice(0, start)}${object.slice(0, -1)}${lines})${code.slice(end)}`;
      }
      return calls.length > 0 ? { code: `${code}\n${imports.join('\n')}` } : undefined;
    },
  };
}
