/** chai's words, as in `expect(list).to.have.lengthOf(2)`. A wrong one fails when the test runs. */
export interface ChaiChain {
  (...args: unknown[]): ChaiChain;
  // biome-ignore lint/suspicious/noExplicitAny: plug-ins add words, and an index signature of a known type would make each one optional.
  [word: string]: any;
}

type Link = 'to' | 'be' | 'is' | 'has' | 'have' | 'does' | 'deep' | 'nested' | 'own';
type Equality = 'equal' | 'equals' | 'eq' | 'eql' | 'eqls' | 'closeTo';
type Content = 'include' | 'includes' | 'contain' | 'contains' | 'containSubset' | 'match';
type Shape = 'instanceOf' | 'property' | 'keys' | 'members' | 'length' | 'lengthOf';
type State = 'ok' | 'true' | 'false' | 'null' | 'undefined' | 'exist' | 'empty';

/** The words of chai that can directly follow `expect(value)`. After `to`, any can. */
export type ChaiStart = {
  readonly [Word in Link | Equality | Content | Shape | State | 'throw' | 'throws']: ChaiChain;
};

/** chai's `assert`. The methods that are listed narrow a type. */
export interface Assert {
  (value: unknown, message?: string): asserts value;
  ok(value: unknown, message?: string): asserts value;
  isOk(value: unknown, message?: string): asserts value;
  exists<Value>(value: Value, message?: string): asserts value is NonNullable<Value>;
  isDefined<Value>(value: Value | undefined, message?: string): asserts value is Value;
  isNotNull<Value>(value: Value | null, message?: string): asserts value is Value;
  instanceOf<Instance>(
    value: unknown,
    type: abstract new (...args: never[]) => Instance,
    message?: string,
  ): asserts value is Instance;
  // biome-ignore lint/suspicious/noExplicitAny: as for `ChaiChain`.
  [method: string]: any;
}
