import { inspect } from '../assertions/inspect';
import { isObject } from '../assertions/kinds';

/** One call of a captured function. It has `returned` or `threw`. */
export interface WrappedCall {
  args: unknown[];
  receiver: unknown;
  returned?: unknown;
  threw?: true;
}

/** One read or write of an intercepted property. */
export interface InterceptedCall {
  type: 'get' | 'set';
  success: boolean;
  value?: unknown;
  threw?: true;
  args: unknown[];
  receiver: unknown;
}

/** Gives what has happened since it was last called. */
export interface Results<Call> {
  (): Call[];
  /** Puts the property back now, and not at the test's end. */
  restore(): void;
}

/** What `t.capture` returns. */
export type WrapResults = Results<WrappedCall>;

/** What `t.intercept` returns. */
export type InterceptResults = Results<InterceptedCall>;

/** Any function. */
export type Callback = (...args: never[]) => unknown;

/** A function that keeps a list of its calls. */
export type WrappedFn<Fn extends Callback> = Fn & { calls: WrappedCall[] };

const { apply, defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect;

function checkTarget(target: unknown, key: unknown, keyName: string): void {
  if (!isObject(target)) throw new TypeError('`obj` must be an object');
  if (typeof key !== 'string' && typeof key !== 'symbol') {
    throw new TypeError(`\`${keyName}\` must be a string or a symbol`);
  }
}

function replace<Call>(
  target: object,
  key: string | symbol,
  descriptor: PropertyDescriptor,
  calls: Call[],
): Results<Call> {
  const before = getOwnPropertyDescriptor(target, key);
  const { configurable = true, enumerable = true } = before ?? {};
  const writable = 'value' in descriptor && { writable: before?.writable ?? true };
  if (!defineProperty(target, key, { configurable, enumerable, ...writable, ...descriptor })) {
    throw new TypeError(`\`${inspect(key)}\` is nonconfigurable, and can not be changed`);
  }
  const restore = (): void =>
    void (before ? defineProperty(target, key, before) : deleteProperty(target, key));
  return Object.assign(() => calls.splice(0), { restore });
}

function recording(original: Callback, calls: WrappedCall[]): Callback {
  return function wrapped(this: unknown, ...args: unknown[]): unknown {
    try {
      const returned: unknown = apply(original, this, args);
      calls[calls.length] = { args, receiver: this, returned };
      return returned;
    } catch (thrown) {
      calls[calls.length] = { args, receiver: this, threw: true };
      throw thrown;
    }
  };
}

export function captureFn<Fn extends Callback>(original: Fn): WrappedFn<Fn>;
export function captureFn(original: Callback): WrappedFn<Callback> {
  if (typeof original !== 'function') throw new TypeError('`original` must be a function');
  const calls: WrappedCall[] = [];
  return Object.assign(recording(original, calls), { calls });
}

export function capture(
  target: object,
  method: string | symbol,
  implementation: Callback = () => {},
): Results<WrappedCall> {
  checkTarget(target, method, 'method');
  if (typeof implementation !== 'function') {
    throw new TypeError('`implementation`, if provided, must be a function');
  }
  const calls: WrappedCall[] = [];
  return replace(target, method, { value: recording(implementation, calls) }, calls);
}

function checkInterception(desc: PropertyDescriptor, strictMode: unknown): void {
  if (typeof desc !== 'object' || desc === null) {
    throw new TypeError('`desc`, if provided, must be an object');
  }
  if ('configurable' in desc && !desc.configurable) {
    throw new TypeError(
      '`desc.configurable`, if provided, must be `true`, so that the interception can be restored later',
    );
  }
  if (('get' in desc || 'set' in desc) && ('value' in desc || 'writable' in desc)) {
    throw new TypeError('`value` and `writable` can not be mixed with `get` and `set`');
  }
  if (typeof strictMode !== 'boolean') {
    throw new TypeError('`strictMode`, if provided, must be a boolean');
  }
}

export function intercept(
  target: object,
  property: string | symbol,
  desc: PropertyDescriptor = {},
  strictMode = true,
): Results<InterceptedCall> {
  checkTarget(target, property, 'property');
  checkInterception(desc, strictMode);
  const calls: InterceptedCall[] = [];
  const isAccessor = 'get' in desc || 'set' in desc;
  let value: unknown = desc.value;

  function call(type: 'get' | 'set', receiver: unknown, args: unknown[]): unknown {
    try {
      const accessor = desc[type];
      return accessor && apply(accessor, receiver, args);
    } catch (thrown) {
      calls.push({ type, success: false, threw: true, args, receiver });
      throw thrown;
    }
  }

  function get(this: unknown, ...args: unknown[]): unknown {
    const read = isAccessor ? call('get', this, args) : value;
    calls.push({ type: 'get', success: true, value: read, args, receiver: this });
    return read;
  }

  function set(this: unknown, ...args: unknown[]): void {
    const success = isAccessor || Boolean(desc.writable);
    if (isAccessor) call('set', this, args);
    if (success) value = args[0];
    calls.push({ type: 'set', success, value, args, receiver: this });
    if (success || !strictMode) return;
    throw new TypeError(
      `Cannot assign to read only property \`${inspect(property)}\` of object \`${inspect(target)}\``,
    );
  }

  return replace(target, property, { get, set }, calls);
}
