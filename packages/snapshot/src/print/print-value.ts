import { format, type NewPlugin, type OptionsReceived } from '@vitest/pretty-format';
import { getSerializers } from '@vitest/snapshot';

/** A plug-in of pretty-format: it has `test`, and `serialize` or `print`. */
export interface Serializer {
  test(value: unknown): unknown;
}

/** How values become text. */
export interface PrintOptions {
  /** Tried in order, ahead of those for DOM nodes, React elements, mocks and the like. */
  readonly serializers?: readonly Serializer[] | undefined;
  /** Options of pretty-format. */
  readonly format?: Readonly<Record<string, unknown>> | undefined;
}

const DEFAULT_FORMAT: OptionsReceived = {
  escapeRegex: true,
  escapeString: false,
  printBasicPrototype: false,
  printFunctionName: false,
  printShadowRoot: false,
  // Past this limit the library leaves nested values out, and a change in them would go unseen.
  maxOutputLength: Number.POSITIVE_INFINITY,
};

/** Whether a value has the methods of a serializer. */
export function isSerializer(value: unknown): value is Serializer {
  const has = (method: string): boolean => typeof Reflect.get(Object(value), method) === 'function';
  return has('test') && (has('serialize') || has('print'));
}

const isPlugin = (value: unknown): value is NewPlugin => isSerializer(value);

/** The text of a value as a snapshot holds it, line ends aside. */
export function printValue(value: unknown, options: PrintOptions = {}): string {
  const plugins = [...(options.serializers ?? []).filter(isPlugin), ...getSerializers()];
  return format(value, { ...DEFAULT_FORMAT, ...options.format, plugins });
}
