import { type Bug, demo, expectError, fail, plantBugs, show, task } from 'module-workshop/kit';

const FILE = 'lib/partial-date.js';

const READING: Bug[] = [
  {
    when: '`parsePartialDate` is still the empty function',
    replace: { 'parsePartialDate(text) {': 'parsePartialDate(text) { return;' },
    fix: 'Write a test that calls it, and compares the result with what the lesson shows.',
  },
  {
    when: 'a year alone gives text, not a number',
    replace: { 'return { year };': 'return { year: text };' },
    fix: 'Test a year alone, and compare the whole result with `t.deepEqual`.',
  },
  {
    when: 'a year and a month give a month that is one too low',
    replace: { 'return { year, month };': 'return { year, month: month - 1 };' },
    fix: 'Test a year with a month, and compare the whole result with `t.deepEqual`.',
  },
  {
    when: 'a full date loses its day',
    replace: { 'return { year, month, day };': 'return { year, month };' },
    fix: 'Test a full date, and compare the whole result with `t.deepEqual`.',
  },
];

const expecting = (kind: string, what: string): string =>
  `Use \`t.throws\` to expect a \`${kind}\` for ${what}.`;

const REFUSING: Bug[] = [
  {
    when: 'text in another form is accepted',
    replace: {
      "throw new RangeError('Expected YYYY, YYYY-MM or YYYY-MM-DD')": 'return { year: parseInt(text) }',
    },
    fix: expecting('RangeError', 'text that has none of the three forms'),
  },
  {
    when: 'month 00 is accepted',
    replace: { 'month < 1 || ': '' },
    fix: expecting('RangeError', 'month 00'),
  },
  {
    when: 'month 13 is accepted',
    replace: { 'month > 12': 'month > 13' },
    fix: expecting('RangeError', 'month 13'),
  },
  {
    when: 'every month has 31 days, so the 30th of February is accepted',
    replace: { 'day > daysIn(year, month)': 'day > 31' },
    fix: expecting('RangeError', 'that date'),
  },
  {
    when: 'a value that is not a string throws the wrong kind of error',
    replace: { 'new TypeError': 'new RangeError' },
    fix: expecting('TypeError', 'a number'),
  },
];

const VALID: Record<string, object> = {
  '1987': { year: 1987 },
  '2031-01': { year: 2031, month: 1 },
  '2031-12': { year: 2031, month: 12 },
  '2030-09-08': { year: 2030, month: 9, day: 8 },
  '2027-01-01': { year: 2027, month: 1, day: 1 },
  '2027-12-31': { year: 2027, month: 12, day: 31 },
  '2028-02-29': { year: 2028, month: 2, day: 29 },
};

/** Text that must throw a RangeError, under the advice for it. */
const INVALID: Record<string, string[]> = {
  'Check the form of the whole text: four digits, then up to two groups of a hyphen and two digits.': [
    ...['never', '', '31', '20311', '2031-7', '2031-07-4', '2031-', '2031/07'],
    ...['by 2031', '2031-07 or so', '2031-07-04-01', '2031-ab'],
  ],
  'A month is from 1 to 12. Mind that `if (month)` is false for 0.': ['2031-00', '2031-13', '2031-14-01'],
  'A day is from 1 to the number of days in that month of that year.': [
    ...['2031-05-00', '2031-05-32', '2031-04-31', '2023-02-29'],
  ],
};

const tests = plantBugs({
  module: [FILE],
  testFile: 'test/partial-date.test.js',
  bugs: [...READING, ...REFUSING],
});

task(1, 'your tests pass on a correct parser', (_, learner) => tests.expectGreen(learner));
task(1, 'they fail on the empty one, and on wrong ones', (_, learner) =>
  tests.expectCaught(learner, READING),
);

task(2, 'your parser reads the three forms', async (t, learner) => {
  const { parsePartialDate } = await learner.import(FILE);
  for (const [text, wanted] of Object.entries(VALID)) {
    const result = parsePartialDate(text);
    const hasBlanks = Object.values(Object(result)).some(
      (value) => value === undefined || Number.isNaN(value),
    );
    t.deepEqual(
      result instanceof Object ? { ...result } : result,
      wanted,
      `parsePartialDate(${show(text)})`,
      {
        fix: hasBlanks
          ? 'Leave out the fields that the text does not give.'
          : 'Return an object of numbers, worked out from the text. `Number` turns text into a number.',
        file: FILE,
      },
    );
  }
});

task(3, 'your tests catch a parser that refuses too little', (_, learner) =>
  tests.expectCaught(learner, REFUSING),
);

task(4, 'your parser refuses everything else', async (_, learner) => {
  const { parsePartialDate } = await learner.import(FILE);
  const refuses = (value: unknown, kind: ErrorConstructor, fix: string): void =>
    expectError(() => parsePartialDate(value), kind, `parsePartialDate(${show(value)})`, learner, { fix });
  for (const value of [2031, undefined, null]) {
    refuses(value, TypeError, "Check `typeof text !== 'string'` before anything else.");
  }
  for (const [fix, texts] of Object.entries(INVALID)) {
    for (const text of texts) refuses(text, RangeError, fix);
  }
});

task(4, 'your tests pass on your parser', async (_, learner) => {
  const run = await tests.run(learner, { files: { [FILE]: learner.read(FILE) } });
  if (run.green) return;
  const { expected, actual, file, line } = await run.explain();
  fail({
    ...{ expected, actual, file, line },
    message: 'Your tests are right, and they have found a mistake in your own parser.',
    fix: `Run \`npm test\` to see it, and mend ${FILE}.`,
  });
});

demo((learner) => tests.show(learner));
