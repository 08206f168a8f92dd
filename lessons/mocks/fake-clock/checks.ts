import {
  type Bug,
  demo,
  elsewhere,
  fail,
  needPackage,
  plantBugs,
  task,
  watchRealWorld,
} from 'module-workshop/kit';
import { expectIsolated } from '../isolated.ts';

const IN_DAYS: Bug[] = [
  {
    when: '`daysUntil` never gives more than 1',
    replace: { 'days + 0': 'Math.min(days + 0, 1)' },
    fix: 'Test a deadline that is several days away.',
  },
  {
    when: 'part of a day is rounded to the nearest day, not up',
    replace: { 'Math.ceil': 'Math.round' },
    fix: 'Set the clock to a few hours before the deadline: less than twelve.',
  },
  {
    when: 'a deadline that has passed gives 0',
    replace: { 'days + 0': 'Math.max(days, 0)' },
    fix: 'Test a deadline that was some days ago.',
  },
];

const IN_REMINDER: Bug[] = [
  {
    when: 'the reminder comes late',
    replace: { '}, DAY)': '}, DAY + 3600000)' },
    fix: 'Tick exactly 24 hours, and check that `send` has been called.',
  },
  {
    when: 'the reminder comes early',
    replace: { '}, DAY)': '}, DAY - 3600000)' },
    fix: 'Tick to just before the 24 hours, and check that `send` has not been called yet.',
  },
  {
    when: 'the reminder comes again every day',
    replace: { setTimeout: 'setInterval' },
    fix: 'After the reminder, tick some more days, and check `callCount` again.',
  },
  {
    when: 'the reminder goes to the wrong person',
    replace: { 'task.owner': "'someone-else@example.com'" },
    fix: 'Check the first argument of `send`. It is in `args[0][0]`.',
  },
  {
    when: '`onSent` is never called',
    replace: { 'onSent();': '' },
    fix: 'Pass `sinon.spy()` as `onSent`, and check its `callCount`.',
  },
];

/** The two ends of the world's time zones, long ago and far ahead. */
const COMPUTERS = [
  ['2001-07-01T23:30Z', 'Pacific/Kiritimati'],
  ['2093-02-01T00:30Z', 'Pacific/Pago_Pago'],
] as const;

const RESTORE = 'Begin each test that makes a fake with `t.teardown(() => sinon.restore());`.';
const USE_UTC = "Give the clock a fixed moment with a `Z` at its end, as in `new Date('2030-03-10T18:00Z')`.";

const module = ['lib/deadline.js', 'lib/office.js'];
const world = watchRealWorld({
  module,
  object: { file: 'lib/office.js', name: 'realOffice' },
  advice: {
    clock:
      'Call `sinon.useFakeTimers(…)` before `daysUntil`, in each test, and restore it only when the test ends.',
    timer: 'Call `sinon.useFakeTimers()` before `remindTomorrow`. Then move time on with `clock.tick`.',
    object:
      "Replace it first, with `sinon.stub(realOffice, 'send')`. A spy alone still calls the real method.",
    leftover: RESTORE,
  },
});
const tests = plantBugs({
  module,
  testFile: 'test/deadline.test.js',
  bugs: [...IN_DAYS, ...IN_REMINDER],
  preload: world.preload,
});

task(1, 'sinon is a development dependency', (_, learner) => needPackage(learner, 'sinon@22', { as: 'dev' }));

task(2, 'your tests pass, with no real clock or office', (_, learner) =>
  expectIsolated(tests, world, learner, [
    [/fake timers twice|already (wrapped|stubbed|spied)/, `An earlier fake is still in place. ${RESTORE}`],
    [/teardown: .* is not a function/, `Give \`t.teardown\` a function, which it calls later. ${RESTORE}`],
    [/expected epoch or config/, `It takes a \`Date\`, not text. ${USE_UTC}`],
    [
      /never finishes/,
      'End it with `t.end()`. Do not wait for a timer: fake time moves only when you call `clock.tick`.',
    ],
    [/onSent.{0,20} is not a function/, 'Pass a spy as the second argument of `remindTomorrow`.'],
    [
      /but was -?\d+\n.*daysUntil\(/,
      `Count again: part of a day counts as a whole one. If the test passes on your computer, it depends on your time zone. ${USE_UTC}`,
    ],
  ]),
);

task(2, 'they restore what they replace', async (_, learner) => {
  const leftover = world.contactIn(await tests.run(learner), ['leftover']);
  if (leftover) fail(leftover);
});

task(2, 'they pass on any date, in any time zone', async (_, learner) => {
  await Promise.all(COMPUTERS.map(([time, zone]) => tests.run(learner, elsewhere(time, zone))));
  for (const [time, zone] of COMPUTERS) {
    const run = await tests.run(learner, elsewhere(time, zone));
    if (run.green) continue;
    const problem = await run.explain();
    const message = `Your tests fail on a computer in the time zone ${zone}, in the year ${time.slice(0, 4)}.\n${problem.message}`;
    fail({ ...problem, message, fix: USE_UTC });
  }
});

task(3, 'they catch mistakes in daysUntil', (_, learner) => tests.expectCaught(learner, IN_DAYS));
task(4, 'they catch mistakes in remindTomorrow', (_, learner) => tests.expectCaught(learner, IN_REMINDER));

demo((learner) => tests.show(learner));
