import { existsSync } from 'node:fs';
import { type Fields, fieldsAt, type Options } from '../config/options';
import { readJson } from '../config/packages';
import { type Extra, jsxOptions, type StandIn } from './stand-in';

export function standInForSwc(options: Options, given: Fields): StandIn | Extra {
  const swcrc = options.path('.swcrc');
  const own = Object.keys(given).length === 0 && existsSync(swcrc) ? readJson(swcrc) : given;
  if (Array.isArray(own)) return { extra: 'a list of configurations' };
  if (Object(fieldsAt(own, 'jsc', 'experimental').plugins).length > 0) return { extra: 'plugins' };

  const transform = fieldsAt(own, 'jsc', 'transform');
  const extra = ['optimizer', 'constModules'].find(key => transform[key]);
  if (extra) return { extra: `the option jsc.transform.${extra}` };
  return {
    tsconfig: false,
    compilerOptions: {
      ...jsxOptions(fieldsAt(transform, 'react')),
      experimentalDecorators: transform.legacyDecorator,
      emitDecoratorMetadata: transform.decoratorMetadata,
      useDefineForClassFields: transform.useDefineForClassFields,
    },
  };
}
