import type { mock as nodeMock } from 'node:test';
import { callerFile } from '@gunner/core';
import { type ModuleMockOptions, mockModule } from './module';
import { PropertyMock } from './property';

type NodeTracker = Omit<typeof nodeMock, 'module'>;

/** Node's own mock tracker, with the members that older versions lack or keep behind a flag. */
export interface MockTracker extends NodeTracker {
  /** Replaces a module for those that import it from now on. */
  module(specifier: string | URL, options?: ModuleMockOptions): { restore(): void };
  /** Replaces the value of a property, and records its reads and writes. */
  property<T extends object>(object: T, name: keyof T, value?: unknown): T & { mock: PropertyMock };
}

export function createTracker(): MockTracker {
  const { mock } = process.getBuiltinModule('node:test');
  const tracker: NodeTracker = Reflect.construct(mock.constructor, []);
  const { reset, restoreAll } = tracker;
  let undos: (() => void)[] = [];

  const additions: Omit<MockTracker, Exclude<keyof NodeTracker, 'reset' | 'restoreAll'>> = {
    module(specifier, options = {}) {
      const restore = mockModule(specifier, options, callerFile() ?? 'index.js');
      undos.push(restore);
      return { restore };
    },
    property(object, name, ...value) {
      const mock = new PropertyMock(object, name, value);
      undos.push(mock.restore);
      const get = (target: object, key: PropertyKey) =>
        key === 'mock' ? mock : Reflect.get(target, key);
      return new Proxy(Object(object), { get });
    },
    restoreAll() {
      restoreAll.call(tracker);
      for (const undo of undos.toReversed()) undo();
    },
    reset() {
      reset.call(tracker);
      undos = [];
    },
  };
  return Object.assign(tracker, additions);
}
