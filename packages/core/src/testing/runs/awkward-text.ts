import { thrown } from '../errors';
import { log, type RecordedRun, record, suite, test } from '../recording';

const FILE = 'test/a & b/it is 100%.test.js';

const MESSAGE = '\x1b[31mred\x1b[39m, ]]> & <b>\r\nnot ok 1 - second line\n...\nNUL \0, cut \x1b[3';
const error = thrown([FILE, 3, 1], MESSAGE, {
  name: 'Odd<Error>',
  actual: `'<a href="x">'`,
  expected: "'one\ntwo'",
});

export const awkwardText: RecordedRun = record([
  suite(
    'v1.2 <"suite"> & co',
    FILE,
    test(`<tag a="1"> &amp; 'quotes' ]]> | *stars* \`ticks\``),
    test('ends in # SKIP, or \\# TODO\\'),
    test('two\nlines,\ta tab and a return\r'),
    test('\x1b[1mbold\x1b[22m, \x1b[2Jcleared, \x1b]0;titled\x07cut \x1b['),
    test('NUL \0, bell \x07, C1 \x9b, separator \u2028, \uffff, half a pair \ud83d'),
    test('日本語, e\u0301, 🎉 and \u202eright to left'),
    test(''),
    test('twice'),
    test('twice'),
    test('is skipped', { skip: 'a <reason>\non # two lines' }),
    test(
      'prints',
      {},
      log('stdout', 'no line end, '),
      log('stdout', 'a split \x1b[3'),
      log('stdout', '2mcode\x1b[0m\r\nok 99 - ]]> \0\n'),
      log('stderr', '\x1b[33m<warning>\x1b[39m'),
      log('comment', 'a comment\nBail out! on two lines'),
    ),
    test('fails', { errors: [error] }),
  ),
]);
