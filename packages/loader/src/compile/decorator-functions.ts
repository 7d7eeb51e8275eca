/**
 * What oxc's output for `experimentalDecorators` calls, on one line. It goes into the module itself,
 * so that the project needs no run-time package.
 */
export const DECORATOR_FUNCTIONS: string = `
  const babelHelpers = {
    decorate(decorators, target, key, descriptor) {
      const isClass = key === undefined;
      let value = isClass ? target : descriptor;
      if (value === null) value = Object.getOwnPropertyDescriptor(target, key);
      for (const decorator of decorators.toReversed()) {
        if (decorator) value = (isClass ? decorator(value) : decorator(target, key, value)) || value;
      }
      if (!isClass && value) Object.defineProperty(target, key, value);
      return value;
    },
    decorateParam: (index, decorator) => (target, key) => { decorator(target, key, index); },
    decorateMetadata: (key, value) => Reflect.metadata?.(key, value),
  };`.replace(/\n\s*/g, '');

export const DECORATOR_FUNCTION_NAMES: readonly string[] = [
  'decorate',
  'decorateParam',
  'decorateMetadata',
];
