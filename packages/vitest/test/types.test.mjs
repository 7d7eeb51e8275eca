import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { packages, project } from '../../runner/test/project.mjs';

const SOURCE = `
import { assert, beforeEach, describe, expect, expectTypeOf, it, type Mock, test, vi } from '@gunner/vitest';

declare module '@gunner/vitest' {
  interface Matchers<Result> {
    toBeEven(): Result;
  }
}
expect.extend({
  toBeEven(received: number) {
    return { pass: received % 2 === 0, message: () => this.utils.printReceived(received) };
  },
  toHaveId: (received, id) => ({ pass: received.id === id, message: () => 'another id' }),
});
expect.addSnapshotSerializer({ test: value => value.cents, serialize: value => String(value.cents) });

const withDb = test
  .extend<{ db: string[] }>({ db: async ({ task }, use) => use([task.name]) })
  .extend('size', async ({ db }) => db.length);

describe.concurrent('types', () => {
  beforeEach(({ task }) => () => task.name.length);
  withDb('fixtures', ({ db, size }) => expectTypeOf([db, size] as const).toEqualTypeOf<readonly [string[], number]>());
  it.each([[1, 'a']])('%i %s', (count, text) => text.repeat(count));
  it.skip.for([{ count: 1 }])('$count', ({ count }, { expect }) => expect(count.toFixed()).toBe('1'));
  test('expect', { retry: 1 }, async () => {
    const spy: Mock<(count: number) => string> = vi.fn();
    expect(2).toBeEven();
    expect([1]).to.have.lengthOf(1);
    expect(spy).not.toHaveBeenCalledWith(expect.any(Number));
    await expect(Promise.resolve(2)).resolves.toBeEven().then(() => assert.equal(1, 1));
    // @ts-expect-error There is no such matcher.
    expect(1).toBeOdd();
    // @ts-expect-error The spy returns a string.
    spy.mockReturnValue(1);
  });
  test<{ user: string }>('a context that hooks have added to', ({ user }) => user.length);
  beforeEach<{ user: string }>(context => void (context.user = 'ann'));
  test('type arguments, chai and narrowing', () => {
    expect([1]).toEqual<number[]>(expect.arrayContaining<number>([1]));
    // @ts-expect-error It is no number.
    expect(1).toBe<number>('1');
    expect([1]).not.deep.equal([2]);
    const [first, second, third] = process.argv as (string | undefined)[];
    assert.isDefined(first);
    assert.ok(second);
    expect.assert(third);
    return first.length + second.length + third.length;
  });
  describe('gets test', test => test('which has types', ({ task }) => task.name));
  // @ts-expect-error It is not among the fixtures.
  withDb('unknown', ({ cache }) => cache);
});
`;

test('the entry has types for tests, fixtures, matchers and mocks without Vitest', async t => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    lib: ['esnext'],
    types: ['node'],
    typeRoots: [join(packages, '../node_modules/@types')],
  };
  const { node } = project(t, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['a.mts'] }),
    'a.mts': SOURCE,
  });
  const { output, code } = await node([join(packages, '../node_modules/typescript/bin/tsc')]);
  assert.deepEqual([output, code], ['', 0]);
});

test("the types need neither Node's nor the newest language, and load under node16", async t => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'node16',
    target: 'es2022',
    types: [],
  };
  const { node } = project(t, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['a.mts'] }),
    'a.mts': `import { vi } from '@gunner/vitest';
      // @ts-expect-error It returns a number.
      vi.fn(() => 1).mockReturnValue('1');`,
  });
  const { output, code } = await node([join(packages, '../node_modules/typescript/bin/tsc')]);
  assert.deepEqual([output, code], ['', 0]);
});
