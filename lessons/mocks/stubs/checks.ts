import {
  type Bug,
  type Folder,
  demo,
  fail,
  once,
  plantBugs,
  task,
  watchRealWorld,
} from 'module-workshop/kit';
import { expectIsolated } from '../isolated.ts';

const SEND = 'office.send(task.owner, `${task.name} may be late`);';

const IN_RESULT: Bug[] = [
  {
    when: '`warnIfLate` always returns `false`',
    replace: { 'return isLate': 'return false' },
    fix: 'Stub `daysLeft` to return too few days, and check the result.',
  },
  {
    when: 'a task with exactly enough days counts as late',
    replace: { 'expected >': 'expected >=' },
    fix: 'Stub `daysLeft` to return just the expected time, and check the result.',
  },
  {
    when: 'a task with days to spare counts as late',
    replace: { 'expected >': 'expected !==' },
    fix: 'Stub `daysLeft` to return more than the expected time, and check the result.',
  },
];

const IN_CALLS: Bug[] = [
  {
    when: 'no message is ever sent',
    replace: { 'if (isLate)': 'if (false)' },
    fix: 'Let `send` push its arguments to an array. After the call, check that array.',
  },
  {
    when: 'the message is sent twice',
    replace: { [SEND]: `{ ${SEND} ${SEND} }` },
    fix: 'Record every call of `send`, not only the last, and check how many there were.',
  },
  {
    when: 'the message goes to the wrong person',
    replace: { 'task.owner': "'someone-else@example.com'" },
    fix: 'Check the first argument of `send`.',
  },
  {
    when: "the message leaves out the task's name",
    replace: { '`${task.name} may be late`': "'It may be late'" },
    fix: 'Check the second argument of `send`.',
  },
  {
    when: 'a message is also sent for a task that is on time',
    replace: { 'if (isLate) ': '' },
    fix: 'With enough days left, check that `send` was not called.',
  },
  {
    when: '`daysLeft` is asked about another task',
    replace: { 'daysLeft(task.name)': "daysLeft('another task')" },
    fix: 'Make `daysLeft` a spy as well as a stub: record its argument, and check it.',
  },
];

const module = ['lib/warn.js', 'lib/office.js', 'index.js'];
const world = watchRealWorld({
  module,
  object: { file: 'lib/office.js', name: 'realOffice' },
  advice: {
    object:
      'Pass your stand-in as the second argument, in every call of `warnIfLate`. Write both of its functions yourself.',
  },
});
const tests = plantBugs({
  module,
  testFile: 'test/warn.test.js',
  bugs: [...IN_RESULT, ...IN_CALLS],
  preload: world.preload,
});

/** It is expected to take 7 days. */
const ROOF = { name: 'roof', owner: 'roofer@example.com', times: [2, 5, 20] };

function spyOffice(days: number, calls: string[]): object {
  return {
    daysLeft: (name: unknown) => (calls.push(`daysLeft(${name})`), days),
    send: (to: unknown, message: unknown) =>
      void calls.push(`send(${to}, ${String(message).includes(ROOF.name) ? '…roof…' : message})`),
  };
}

/** The learner's function, with the calls that reach the real office. There, one day is left. */
const load = once(async (learner: Folder) => {
  const reached: string[] = [];
  Object.assign((await learner.import('lib/office.js')).realOffice, spyOffice(1, reached));
  return { warnIfLate: (await learner.import('lib/warn.js')).warnIfLate, reached };
});

const WARNING = ['daysLeft(roof)', 'send(roofer@example.com, …roof…)'];

task(1, 'warnIfLate uses the office that it is given', async (t, learner) => {
  const { warnIfLate, reached } = await load(learner);
  const advice = {
    fix: 'Change only which office is used. The rest must work as before.',
    file: 'lib/warn.js',
  };
  for (const days of [6, 7, 30]) {
    const calls: string[] = [];
    const result = warnIfLate(ROOF, spyOffice(days, calls));
    const method = reached[0]?.split('(')[0];
    t.notOk(method, `\`warnIfLate(task, office)\` still calls \`realOffice.${method}\`.`, {
      fix: `Take \`office\` as the second parameter, and call \`office.${method}\`.`,
      file: 'lib/warn.js',
    });
    const subject = `warnIfLate, for a task of 7 days with ${days} left`;
    t.equal(result, days < 7, subject, advice);
    t.deepEqual(calls, WARNING.slice(0, days < 7 ? 2 : 1), `The calls made by ${subject}`, advice);
  }
});

task(1, 'with no office given, it uses the real one', async (t, learner) => {
  const { warnIfLate, reached } = await load(learner);
  const advice = { fix: 'Give the parameter a default: `office = realOffice`.', file: 'lib/warn.js' };
  try {
    warnIfLate(ROOF);
  } catch (error) {
    fail({ message: `\`warnIfLate(task)\`, with no second argument, throws ${error}`, ...advice });
  }
  t.deepEqual(reached, WARNING, 'The calls that warnIfLate(task) makes to the real office', advice);
});

task(2, 'your tests pass, and never reach the real office', (_, learner) =>
  expectIsolated(tests, world, learner, [
    [
      /office\.\w+.{0,20} is not a function/,
      'Your stand-in needs both `daysLeft` and `send`, and each must be a function, as in `daysLeft: () => 4`.',
    ],
  ]),
);
task(2, 'they catch a wrong result', (_, learner) => tests.expectCaught(learner, IN_RESULT));
task(3, 'they catch wrong calls to the office', (_, learner) => tests.expectCaught(learner, IN_CALLS));

demo((learner) => tests.show(learner));
