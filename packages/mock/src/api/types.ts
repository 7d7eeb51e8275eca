/** Any function. A mock of no particular function has this type, so that it fits anywhere. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, it could be neither called nor passed on.
export type AnyFunction = (...args: any[]) => any;

/** How one call of a mock ended. It is `incomplete` while the call is under way. */
export type CallResult<Value> =
  | { readonly type: 'return'; readonly value: Value }
  | { readonly type: 'throw'; readonly value: unknown }
  | { readonly type: 'incomplete'; readonly value: undefined };

/** What a mock has recorded, oldest call first. */
export interface CallRecord<Fn extends AnyFunction> {
  /** The arguments of each call. */
  readonly calls: readonly Parameters<Fn>[];
  readonly lastCall: Parameters<Fn> | undefined;
  readonly results: readonly CallResult<ReturnType<Fn>>[];
  /** The `this` of each call. */
  readonly contexts: readonly unknown[];
}

/** A function of the same shape, without the members that `Fn` may have besides. */
export type Implementation<Fn extends AnyFunction> = (
  this: ThisParameterType<Fn>,
  ...args: Parameters<Fn>
) => ReturnType<Fn>;

/** What a mock has besides being a function. A method that ends in `Once` is for one call. */
export interface MockControls<Fn extends AnyFunction> {
  /** The calls so far. */
  readonly mock: CallRecord<Fn>;
  /** Has it call this function. */
  mockImplementation(implementation: Implementation<Fn>): this;
  mockImplementationOnce(implementation: Implementation<Fn>): this;
  /** Has it return this value. */
  mockReturnValue(value: ReturnType<Fn>): this;
  mockReturnValueOnce(value: ReturnType<Fn>): this;
  /** Has it return a promise of this value. */
  mockResolvedValue(value: Awaited<ReturnType<Fn>>): this;
  mockResolvedValueOnce(value: Awaited<ReturnType<Fn>>): this;
  /** Has it return a promise that rejects with this error. */
  mockRejectedValue(error: unknown): this;
  mockRejectedValueOnce(error: unknown): this;
  /** Forgets the calls. */
  mockClear(): this;
  /** Forgets the calls, and goes back to the first implementation. */
  mockReset(): this;
  /** The same as `mockReset`, and a method is put back on its object. */
  mockRestore(): void;
}

/** A function that records its calls, with the type of the one that it stands for. */
export type MockFunction<Fn extends AnyFunction = AnyFunction> = Fn & MockControls<Fn>;

/** The names of an object's methods. */
export type MethodName<Owner> = {
  [Key in keyof Owner]-?: NonNullable<Owner[Key]> extends AnyFunction ? Key : never;
}[keyof Owner];

/** The type of one of an object's methods. */
export type MethodOf<Owner, Key extends keyof Owner> = Extract<Owner[Key], AnyFunction>;
