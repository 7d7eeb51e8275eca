import { parent } from './src/parent.js';

vi.mock('./src/parent.js');

test('a module in a cycle with an automocked one sees the mock', async () => {
  parent.mockReturnValue('mock');
  expect((await import('./src/child.js')).child()).toBe('mock');
});
