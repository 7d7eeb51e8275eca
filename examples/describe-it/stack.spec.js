import assert from 'node:assert/strict';
import { beforeEach, describe, it } from './index.js';

describe('an array as a stack', () => {
  let stack;
  beforeEach(() => {
    stack = [];
  });

  it('starts empty', () => assert.equal(stack.pop(), undefined));

  describe('with two items', () => {
    beforeEach(() => stack.push('first', 'second'));

    it('gives the last one first', () => assert.equal(stack.pop(), 'second'));
    it('can be looked into without a change');
  });
});
