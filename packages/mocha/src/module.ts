export {
  after,
  after as suiteTeardown,
  afterEach,
  afterEach as teardown,
  before,
  before as suiteSetup,
  beforeEach,
  beforeEach as setup,
  describe,
  describe as suite,
  it,
  it as test,
  run,
  xdescribe,
  xit,
} from './api';
export { Context } from './model/context';
export { Test } from './model/runnable';
export { Suite } from './model/suite';
