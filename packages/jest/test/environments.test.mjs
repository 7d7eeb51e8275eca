import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

const page = readFileSync(new URL('fixtures/page.js', import.meta.url), 'utf8');

/** A project in which some of this package's own libraries are installed, each at the given path. */
function withLibraries(t, libraries, files) {
  const made = project(t, files);
  for (const path of libraries) {
    const name = path.split('/node_modules/').at(-1);
    const link = made.path(`node_modules/${path}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(
      realpathSync(new URL(`../node_modules/${name}`, import.meta.url)),
      link,
      'junction',
    );
  }
  return made;
}

/** What went wrong in a run, as `test: message`. */
const problems = ({ errors, tests }) => [
  ...errors.map(({ message }) => message),
  ...tests.flatMap(each => each.errors.map(({ message }) => `${each.title}: ${message}`)),
];

const component = `
  import { fireEvent, render, screen } from '@testing-library/react';
  import React from 'react';
  function Counter() {
    const [count, setCount] = React.useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  test.each([1, 2])('renders into an empty page, time %i', async () => {
    expect(document.body.innerHTML).toBe('');
    render(<Counter />);
    fireEvent.click(screen.getByRole('button'));
    expect(await screen.findByText('1')).toMatchInlineSnapshot(\`
      <button>
        1
      </button>
    \`);
  });`;
const REACT = ['react', 'react-dom', '@testing-library/react'];
const bare = `test('has no page', () => {
  expect([typeof window, typeof document, typeof fetch]).toEqual(['undefined', 'undefined', 'function']);
  expect(typeof setImmediate(() => {})).toBe('object');
  expect(globalThis.constructor.name).toBe('Object');
});`;

test('each file of a process gets a new page of the jsdom that comes with Jest', async t => {
  const { report } = withLibraries(t, [...REACT, 'jest-environment-jsdom/node_modules/jsdom'], {
    'node_modules/jest-environment-jsdom/index.js': '',
    'jest.config.json': '{ "testEnvironment": "jsdom" }',
    '.babelrc': '{ "presets": ["@babel/preset-react"] }',
    'a.test.js': page,
    'b.test.js': component,
    'c.test.js': `/** @jest-environment node */ ${bare}`,
    'd.test.js': page,
    'e.test.js': component,
    'f.test.js': `/**
      * @jest-environment jsdom
      * @jest-environment-options {"url": "https://shop.example/cart",
      *   "html": "<title>Cart</title>", "userAgent": "Agent"}
      */
      test('has the options', () => {
        expect([location.pathname, document.title, navigator.userAgent]).toEqual(['/cart', 'Cart', 'Agent']);
        expect(require('by-condition')).toBe('browser');
      });
      test('a listener throws', () => {
        document.body.onclick = () => { throw new Error('unheard'); };
        document.body.click();
      });`,
    'node_modules/by-condition/package.json':
      '{ "exports": { "node": "./n.js", "browser": "./b.js" } }',
    'node_modules/by-condition/b.js': `module.exports = 'browser';`,
  });
  const result = await report(['--jobs', '1']);
  assert.equal(problems(result).length, 1, problems(result).join('\n'));
  assert.match(problems(result)[0], /^a listener throws: .*unheard/);
  assert.equal(result.tests.length, 21);
});

test("Vitest's files get happy-dom, jsdom or an environment of their own", async t => {
  const options = `{ happyDOM: { url: 'https://happy.example/' }, own: { name: 'given' } }`;
  const { report } = withLibraries(t, [...REACT, 'happy-dom', 'jsdom'], {
    'vitest.config.mjs': `export default { test: { globals: true, environment: 'happy-dom', environmentOptions: ${options} } };`,
    'a.test.jsx': component,
    'b.test.jsx': `${component} test('has the options', () => expect(location.host).toBe('happy.example'));`,
    'c.test.js': `// @vitest-environment jsdom
      test("has jsdom, with Node's fetch and signals", () => {
        expect([location.port, typeof jsdom.reconfigure]).toEqual(['3000', 'function']);
        globalThis.localStorage = 'fake';
        expect(localStorage).toBe('fake');
        const controller = new AbortController();
        const { signal } = controller;
        expect(new Request('http://localhost/', { signal }).signal.aborted).toBe(false);
        const listener = vi.fn();
        document.body.addEventListener('click', listener, { signal });
        document.body.click();
        controller.abort();
        document.body.click();
        expect(listener).toHaveBeenCalledTimes(1);
      });
      test('the window hears only events that bubble, with their own target', () => {
        const heard = [];
        for (const type of ['blur', 'click'])
          window.addEventListener(type, ({ target, eventPhase }) => heard.push([type, target.tagName, eventPhase]));
        const button = document.body.appendChild(document.createElement('button'));
        button.focus();
        button.blur();
        button.click();
        expect(heard).toEqual([['click', 'BUTTON', Event.BUBBLING_PHASE]]);
      });`,
    'd.test.js': `// @vitest-environment own\ntest('has its own', () => expect(OWN).toBe('given'));`,
    'e.test.js': `// @vitest-environment node\n${bare}`,
    'node_modules/vitest-environment-own/index.js': `module.exports = {
      setup(global, options) { global.OWN = options.own.name; return { teardown() {} }; },
    };`,
  });
  const result = await report(['--jobs', '1']);
  assert.deepEqual(problems(result), []);
  assert.equal(result.tests.length, 9);
});

test("on Vitest 4, the location can be replaced, and Node's APIs take a page's files", async t => {
  const replacesLocation = `test('replaces the location', () => {
    const { location: real } = window;
    window.location = { href: 'elsewhere' };
    expect([location.href, real.port]).toEqual(['elsewhere', '3000']);
    window.location = real;
    expect(location.pathname).toBe('/');
  });`;
  const { report } = withLibraries(t, ['happy-dom', 'jsdom'], {
    'package.json': '{ "devDependencies": { "vitest": "^4.0.0" } }',
    'vitest.config.mjs': `export default { test: { globals: true, environment: 'jsdom' } };`,
    'a.test.js': `// @vitest-environment happy-dom\n${replacesLocation}`,
    'b.test.js': `${replacesLocation}
      test('sends a file', async () => {
        const file = new File(['tea'], 'order.txt', { type: 'text/plain' });
        const blob = require('node:buffer').resolveObjectURL(URL.createObjectURL(file));
        expect([blob.type, await blob.text()]).toEqual(['text/plain', 'tea']);
        const sent = body => new Request('http://localhost/', { method: 'POST', body }).text();
        expect(await sent(file)).toBe('tea');
        const form = new FormData();
        form.append('count', '2');
        form.append('order', file);
        expect(await sent(form)).toMatch(/name="count"\\s+2.*name="order"; filename=.*tea/s);
      });`,
  });
  const result = await report(['--jobs', '1']);
  assert.deepEqual([problems(result), result.tests.length], [[], 3]);
});

test('a custom environment can bring its own jsdom', async t => {
  const { report } = withLibraries(t, ['jsdom'], {
    'jest.config.js': `module.exports = { testEnvironment: 'own', globals: { Code: class {} } };`,
    'node_modules/jest-environment-own/index.js': `module.exports = class {
      dom = new (require('jsdom').JSDOM)('', { url: 'http://localhost/', runScripts: 'dangerously' });
      global = Object.assign(this.dom.window, { fetch });
      getVmContext = () => this.dom.getInternalVMContext();
    };`,
    'a.test.js': `test('reads a file', done => {
      expect([typeof fetch, typeof setImmediate, typeof Code]).toEqual(['function', 'undefined', 'function']);
      Object.assign(new FileReader(), { onload: () => done() }).readAsText(new Blob(['text']));
    });`,
  });
  const result = await report();
  assert.deepEqual([problems(result), result.tests.length], [[], 1]);
});

test('a custom environment is called, and what cannot be is named', async t => {
  const uses = name => `/** @jest-environment ${name}\n@database main */ test('runs', () => {
    expect([database, require('by-condition')]).toEqual(['main', 'custom']);
    globalThis.database = 'changed';
  });`;
  const { report, read } = project(t, {
    'jest.config.json': '{}',
    'database.ts': `export default class {
      global = {};
      constructor(private config, private context) {}
      exportConditions = () => ['custom'];
      async setup() { this.global.database = this.context.docblockPragmas.database; }
      async teardown() { require('fs').appendFileSync(this.config.projectConfig.rootDir + '/log', this.global.database); }
    }`,
    'events.js': 'module.exports = class { global = {}; handleTestEvent() {} };',
    'node_modules/by-condition/package.json': '{ "exports": { "custom": "./c.js" } }',
    'node_modules/by-condition/c.js': `module.exports = 'custom';`,
    'a.test.js': uses('./database.ts'),
    'b.test.js': uses('./events.js'),
    'c.test.js': uses('moon'),
    'd.test.js': uses('jsdom'),
  });
  const [events, missing, uninstalled, ...others] = problems(await report(['--jobs', '1']));
  assert.match(events, /"\.\/events\.js" has handleTestEvent/);
  assert.match(missing, /"moon" was not found/);
  assert.match(uninstalled, /npm install --save-dev jsdom/);
  assert.deepEqual(others, []);
  assert.equal(read('log'), 'changed');
});
