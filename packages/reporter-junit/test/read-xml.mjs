import { Gunner } from '@gunner/core';
import { junit } from '@gunner/reporter-junit';
import { SaxesParser } from 'saxes';

// The expected paths hold on any CI system.
delete process.env.GITLAB_CI;

/** Parses strictly, into elements of `{ name, attributes, text, children }`. */
export function parseXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', text => {
    open.at(-1).text += text;
  });
  // Through bytes, as a file would go: a lone surrogate would not survive that.
  parser.write(Buffer.from(xml).toString()).close();
  return open[0].children[0];
}

export function findAll(element, name) {
  return element.children.flatMap(child => (child.name === name ? child : findAll(child, name)));
}

/** Runs the tests that `define` adds, and resolves to the parsed report. */
export async function reportOf(define, title = 'suite') {
  const gunner = new Gunner(title);
  define(gunner);
  let xml = '';
  await gunner.run({ standalone: false, reporter: junit({ output: text => (xml += text) }) });
  return parseXml(xml);
}
