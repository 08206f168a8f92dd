import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { demo, expectError, isNear, show, task } from 'module-workshop/kit';
import { DOOR, ROOF, type Row, WALLS, expectTasks, holds, planWith, spoil } from '../classes/plans.ts';
import { expectTaskEvents, listen, load, namesOf, warnIfErrorIsLost } from './listening.ts';

const file = 'plan.js';
const MIXED = [WALLS, ['Gate', 9, 3, 2], DOOR, ['Path', 1, 'two', 3], ROOF];

task(1, 'a Plan is an EventEmitter', async (t, learner) => {
  const { Plan } = await learner.import(file);
  const plan = planWith(Plan, [WALLS, DOOR]);
  t.ok(plan instanceof EventEmitter, 'A plan is not an `EventEmitter` yet.', {
    fix: 'Import `EventEmitter`, write `extends EventEmitter` after the name of the class, and call `super()` in the constructor.',
    file,
  });
  const advice = {
    fix: 'Keep all that `Plan` did before. `npx module-workshop reset` brings it back.',
    file,
  };
  t.equal(plan.title, 'Shed', "new Plan('Shed').title", advice);
  t.near(plan.expected, 10, 'After two tasks, plan.expected', advice);
  expectTasks(plan, [WALLS, DOOR], 'After two tasks, plan.list()', advice);
  expectTasks(Plan.from('Barn', [ROOF]), [ROOF], `Plan.from('Barn', ${show([ROOF])}).list()`, advice);
});

task(2, "add emits 'task'", async (t, learner) => {
  const plan = planWith((await learner.import(file)).Plan, []);
  const heard = listen(plan, ['task']);
  await expectTaskEvents(t, plan, heard, [WALLS, DOOR]);
  const advice = {
    fix: 'Do not catch the error in `add`, and emit only after `estimate` has returned.',
    file,
  };
  listen(plan, ['error']);
  expectError(() => plan.add('Gate', 9, 3, 2), RangeError, "plan.add('Gate', 9, 3, 2)", learner, advice);
  t.ok(heard.length === 2, "`add` emitted `'task'` for times that it refused.", advice);
});

task(2, 'a listener finds the task stored, and gets a copy', async (t, learner) => {
  const plan = planWith((await learner.import(file)).Plan, []);
  let wasStored = false;
  plan.on('task', (value: unknown) => {
    wasStored = isNear(plan.expected, 7);
    spoil(value);
  });
  plan.add(...WALLS);
  await setImmediate();
  t.ok(wasStored, "A listener for `'task'` looked at the plan, and the task was not in it yet.", {
    fix: 'Emit after the task is stored.',
    file,
  });
  t.ok(
    holds(plan, [WALLS]),
    'A listener changed the task that it was given, and that changed the plan too.',
    { fix: 'Emit a copy: `{ ...task }`.', file },
  );
});

task(3, "load adds the good rows, and emits 'error' for the bad ones", async (t, learner) => {
  const good = await load(learner, [WALLS, DOOR], [ROOF]);
  expectTasks(
    good.plan,
    [ROOF, WALLS, DOOR],
    `After one \`add\`, then plan.load(${show([WALLS, DOOR])}), plan.list()`,
    {
      fix: 'Call `this.add(...row)` for each row. The three dots spread a row into four arguments.',
    },
  );
  const heard = (await load(learner, MIXED)).heard.filter(({ name }) => name !== 'done');
  t.deepEqual(
    namesOf(heard),
    ['task', 'error', 'task', 'error', 'task'],
    'For five rows, of which the second and the fourth are bad, the list of events',
    {
      fix: "Put `try` and `catch` inside the loop, so that it goes on. Emit `'error'` in the `catch`, and leave `'task'` to `add`.",
      file,
    },
  );
  for (const [error, kind] of [
    [heard[1]?.value, RangeError],
    [heard[3]?.value, TypeError],
  ]) {
    t.ok(
      error instanceof kind,
      `The value of \`'error'\` should be the \`${kind.name}\` that was thrown, but it was ${show(error)}`,
      { fix: "Emit the error itself: `this.emit('error', error)`.", file },
    );
  }
  await warnIfErrorIsLost(learner);
});

task(4, "load ends with 'done' and the number of tasks added", async (t, learner) => {
  const cases: [what: string, rows: unknown[], before: Row[], added: number, fix: string][] = [
    ['two good rows', [WALLS, DOOR], [], 2, 'Count the tasks as you add them, and emit that number.'],
    [
      'three good rows and two bad ones',
      MIXED,
      [],
      3,
      'Do not count the bad rows: add 1 only after `add` has returned.',
    ],
    ['one row, in a plan that has two tasks', [ROOF], [WALLS, DOOR], 1, 'Count only what this call added.'],
    ['no rows', [], [], 0, 'Start the count at 0.'],
  ];
  for (const [what, rows, before, added, fix] of cases) {
    const { plan, heard } = await load(learner, rows, before);
    const names = namesOf(heard);
    t.deepEqual(
      names,
      [...names.filter((name) => name !== 'done'), 'done'],
      `For ${what}, the list of events`,
      { fix: "Emit `'done'` once, after the loop.", file },
    );
    t.equal(heard.at(-1)?.value, added, `For ${what}, the value of \`'done'\``, { fix, file });
    await plan.load([[...DOOR]]);
    await setImmediate();
    t.equal(heard.at(-1)?.value, 1, "For one more row in a second `load`, the value of `'done'`", {
      fix: 'Count only what this call added: start from 0 inside `load`.',
      file,
    });
  }
});

demo(async (learner) => {
  const plan = new (await learner.import(file)).Plan('Kitchen');
  if (!(plan instanceof EventEmitter)) return console.log('A plan is not an EventEmitter yet.');
  for (const name of ['task', 'error', 'done'])
    plan.on(name, (value) => console.log(`  '${name}'`, show(value)));
  const rows = [
    ['Tiles', 9, 3, 2],
    ['Lamps', 2, 3, 4],
  ];
  for (const [method, args] of Object.entries({ add: ['Paint', 1, 4, 13], load: [rows] })) {
    console.log(`plan.${method}(${args.map(show).join(', ')}) emits:`);
    await Reflect.get(plan, method)?.apply(plan, args);
  }
});
