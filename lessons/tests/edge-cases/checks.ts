import { type Bug, demo, plantBugs, task } from 'module-workshop/kit';

const accepting = (what: string, condition: string, example: string): Bug => ({
  when: `${what} does not throw a \`TypeError\``,
  replace: { 'every(Number.isFinite)': `every((time) => Number.isFinite(time) || ${condition})` },
  fix: `Use \`t.throws\` on a call with ${example}, and name \`TypeError\` as the kind of error.`,
});

const NAME_THE_KIND = 'Give `t.throws` the kind of error as its second argument, without quotes.';
const ONE_RULE = 'Each call must break only one rule, or another rule throws in its place.';
const CLOSE =
  'Check a result that has more than two decimals, and allow only a tiny difference, such as `1e-9`.';

const TYPES: Bug[] = [
  accepting('text', "typeof time === 'string'", "text, such as `'4'`, for one time"),
  accepting('a missing time', 'time === undefined', 'only two times'),
  accepting('`NaN`', 'Number.isNaN(time)', '`NaN` for one time'),
  accepting('`Infinity`', '[Infinity, -Infinity].includes(time)', '`Infinity` for one time'),
  {
    when: 'a plain `Error` is thrown in place of a `TypeError`',
    replace: { 'new TypeError': 'new Error' },
    fix: NAME_THE_KIND,
  },
];

const RANGES: Bug[] = [
  {
    when: 'a negative time is accepted',
    replace: { 'time < 0': 'false' },
    fix: `Test a negative time, with the three times in the right order. ${ONE_RULE}`,
  },
  {
    when: 'an optimistic time above the likely one is accepted',
    replace: { 'optimistic > likely || ': '' },
    fix: `Test that order, with a pessimistic time that is the highest. ${ONE_RULE}`,
  },
  {
    when: 'a likely time above the pessimistic one is accepted',
    replace: { ' || likely > pessimistic': '' },
    fix: `Test that order, with an optimistic time that is the lowest. ${ONE_RULE}`,
  },
  {
    when: 'a plain `Error` is thrown in place of a `RangeError`',
    replace: { "RangeError('A time": "Error('A time", "RangeError('Expected": "Error('Expected" },
    fix: NAME_THE_KIND,
  },
];

const BOUNDARIES: Bug[] = [
  {
    when: 'a time of zero is refused',
    replace: { 'time < 0': 'time <= 0' },
    fix: 'Check the result for an optimistic time of zero.',
  },
  {
    when: 'equal optimistic and likely times are refused',
    replace: { 'optimistic > likely': 'optimistic >= likely' },
    fix: 'Check the result when the first two times are equal.',
  },
  {
    when: 'equal likely and pessimistic times are refused',
    replace: { 'likely > pessimistic': 'likely >= pessimistic' },
    fix: 'Check the result when the last two times are equal.',
  },
];

const FRACTIONS: Bug[] = [
  {
    when: 'times with fractions are refused',
    replace: { 'Number.isFinite': 'Number.isInteger' },
    fix: 'Check the result for a time such as 0.5.',
  },
  {
    when: '`expected` is rounded to two decimals',
    replace: { '{ expected,': '{ expected: Number(expected.toFixed(2)),' },
    fix: CLOSE,
  },
  {
    when: '`deviation` is rounded to two decimals',
    replace: { ', deviation }': ', deviation: Number(deviation.toFixed(2)) }' },
    fix: CLOSE,
  },
];

const tests = plantBugs({ module: ['index.js'], bugs: [...TYPES, ...RANGES, ...BOUNDARIES, ...FRACTIONS] });

task(1, 'your tests pass on the correct module', (_, learner) => tests.expectGreen(learner));
task(1, 'they catch a missing TypeError', (_, learner) => tests.expectCaught(learner, TYPES));
task(2, 'they catch a missing RangeError', (_, learner) => tests.expectCaught(learner, RANGES));
task(3, 'they catch a moved boundary', (_, learner) => tests.expectCaught(learner, BOUNDARIES));
task(4, 'they catch mistakes with fractions', (_, learner) => tests.expectCaught(learner, FRACTIONS));

demo((learner) => tests.show(learner));
