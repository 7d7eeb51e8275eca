export {
  after,
  afterEach,
  assert,
  before,
  beforeEach,
  describe,
  describe as suite,
  getTestContext,
  mock,
  snapshot,
  test,
  test as it,
} from './api';
