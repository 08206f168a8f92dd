import fc from 'fast-check';
import stringWidth from 'string-width';
import test from 'tape';
import { layout } from '../../src/markdown/layout.ts';
import { paint } from '../../src/markdown/paint.ts';
import { parseMarkdown } from '../../src/markdown/parse.ts';

const SEEDED = { seed: 20_261_222, numRuns: 600 };

const render = (text, width) => layout(parseMarkdown(text), width, false).map((line) => paint(line, false));

const piece = fc.constantFrom(
  ...[
    '\n',
    '\n\n',
    ' ',
    '\t',
    '# ',
    '- ',
    '1. ',
    '> ',
    '    ',
    '```js\n',
    '```\n',
    '`',
    '**',
    '_',
    '---\n',
    '<b>',
    '\\\n',
  ],
  ...[
    '| a | b |\n|---|---|\n',
    '| ',
    '[a](https://example.com)',
    '![x](y)',
    '&#27;[2J',
    '\u001B[31m',
    '\r\n',
    '\u202E',
  ],
  ...['word', 'averyveryveryverylongwordindeed', '漢字かな', 'é', 'e\u0301', '👩‍👩‍👧', '✔️', 'שלום'],
);
const markdown = fc
  .array(fc.oneof({ arbitrary: piece, weight: 5 }, fc.string()), { maxLength: 60, size: 'max' })
  .map((all) => all.join(''));

function holds(t, name, ...property) {
  const outcome = fc.check(fc.property(...property), SEEDED);
  t.notOk(outcome.failed, outcome.failed ? fc.defaultReportMessage(outcome) : name);
}

test('any text at any width', (t) => {
  holds(t, 'no line is too wide', markdown, fc.integer({ min: 2, max: 120 }), (text, width) =>
    render(text, width).every((line) => stringWidth(line) <= width),
  );
  holds(
    t,
    'no control character gets through',
    fc.oneof(markdown, fc.string({ unit: 'binary' })),
    fc.integer({ min: 1, max: 120 }),
    (text, width) => render(text, width).every((line) => !/[\p{Control}\u202E]/u.test(line)),
  );
  const words = fc.array(fc.stringMatching(/^[a-z]{1,30}$/), { minLength: 1, maxLength: 40 });
  const wrappers = fc.constantFrom('', '# ', '> ', '- ', '- > - ', '```\n');
  holds(
    t,
    'no letter is lost or reordered',
    words,
    wrappers,
    fc.integer({ min: 1, max: 120 }),
    (all, lead, width) =>
      render(lead + all.join(' '), width)
        .join('')
        .replace(/[^a-z]/g, '') === all.join(''),
  );
  t.end();
});

test('how blocks look', (t) => {
  t.deepEqual(render('1. Run `npm test`, then\n   look\n2. Rest', 18), [
    '1. Run `npm test`,',
    '   then look',
    '',
    '2. Rest',
  ]);
  t.deepEqual(render('```js file=a.js\nif (a) {\n\tb();\n}\n```', 40), [
    'a.js',
    '  if (a) {',
    '    b();',
    '  }',
  ]);
  t.deepEqual(
    render('Now run `npm ci` again', 14),
    ['Now run', '`npm ci` again'],
    'a command stays on one line',
  );
  const table = '| Range | Allows |\n|---|---|\n| ^1.2.3 | every later 1.x version |';
  t.deepEqual(render(table, 40), ['Range   Allows', '^1.2.3  every later 1.x version']);
  t.deepEqual(
    render(table, 20),
    ['Range: ^1.2.3', 'Allows: every later', '1.x version'],
    'a narrow table is stacked',
  );
  const [{ lines }] = parseMarkdown("```js\nconst a = 'b';\n```");
  t.deepEqual(
    lines[0].filter((span) => span.tone).map((span) => span.tone),
    ['keyword', 'string'],
    'code is highlighted',
  );
  t.end();
});
