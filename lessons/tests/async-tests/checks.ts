import { type Bug, demo, plantBugs, task } from 'module-workshop/kit';

const READ = "await fs.promises.readFile(file, 'utf8')";
const WHOLE_RESULT = '`await` the result of `loadTasks`, and compare the whole array with `t.deepEqual`.';
const PLAN =
  'Start the test with `t.plan(n)`, and do not make it `async`. tape then waits for exactly n assertions.';

const RESOLVING: Bug[] = [
  {
    when: '`loadTasks` loses the last task',
    replace: { 'return parseTasks(text)': 'return parseTasks(text).slice(0, -1)' },
    fix: WHOLE_RESULT,
  },
  {
    when: '`loadTasks` gives the likely time as `expected`',
    replace: {
      'return parseTasks(text)':
        'return JSON.parse(text).map(({ name, times }) => ({ name, expected: times[1] }))',
    },
    fix: WHOLE_RESULT,
  },
  { when: 'the tasks have no names', replace: { 'return { name, ': 'return { ' }, fix: WHOLE_RESULT },
];

const REJECTING: Bug[] = [
  {
    when: '`loadTasks` resolves with an empty array for a missing file',
    replace: { [READ]: `${READ}.catch(() => '[]')` },
    fix: 'The test must fail when there is no rejection. Put `t.fail(…)` right after the `await`, inside the `try`.',
  },
  {
    when: '`loadTasks` never answers for a missing file',
    replace: { [READ]: `${READ}.catch(() => new Promise(() => {}))` },
    fix: 'The test must wait for the promise: `await` it, in an `async` test.',
  },
  {
    when: '`loadTasks` rejects with an error that has no `code`',
    replace: { [READ]: `${READ}.catch(() => { throw new Error('Something went wrong'); })` },
    fix: "Check that the error's `code` is `'ENOENT'`.",
  },
];

const CALLING_BACK: Bug[] = [
  {
    when: "`totalTime` gives only the last task's time",
    replace: { 'total += ': 'total = ' },
    fix: 'Compare the total with its exact value, inside the callback.',
  },
  { when: '`totalTime` never calls back', replace: { 'callback(null, total);': '' }, fix: PLAN },
  {
    when: '`totalTime` calls back twice',
    replace: { 'callback(null, total);': 'callback(null, total); callback(null, total);' },
    fix: `${PLAN} A promise around the callback hides a second call.`,
  },
];

const PASSING_ERRORS: Bug[] = [
  {
    when: '`totalTime` reports a total of 0, and no error, for a missing file',
    replace: { 'callback(readError)': 'callback(null, 0)' },
    fix: "Call it with a missing file, and check the callback's first argument.",
  },
  {
    when: '`totalTime` never calls back for a missing file',
    replace: { 'return callback(readError)': 'return' },
    fix: PLAN,
  },
];

const tests = plantBugs({
  module: ['lib/task-file.js', 'index.js'],
  bugs: [...RESOLVING, ...REJECTING, ...CALLING_BACK, ...PASSING_ERRORS],
});

task(1, 'your tests pass on the correct module', (_, learner) => tests.expectGreen(learner));
task(1, 'they catch wrong tasks from the promise', (_, learner) => tests.expectCaught(learner, RESOLVING));
task(2, 'they catch a promise that fails to reject', (_, learner) => tests.expectCaught(learner, REJECTING));
task(3, 'they catch a wrong, missing or second callback', (_, learner) =>
  tests.expectCaught(learner, CALLING_BACK),
);
task(4, 'they catch an error that the callback never gets', (_, learner) =>
  tests.expectCaught(learner, PASSING_ERRORS),
);

demo((learner) => tests.show(learner));
