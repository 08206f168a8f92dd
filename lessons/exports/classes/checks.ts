import { demo, expectError, fail, isNear, outcomeOf, show, task } from 'module-workshop/kit';
import { DOOR, ROOF, WALLS, expectTasks, planWith } from './plans.ts';
import { expectPrivate } from './privacy.ts';

const file = 'plan.js';

task(1, 'a new Plan has a title', async (t, learner) => {
  const { Plan } = await learner.import(file);
  const advice = { fix: 'In the constructor, store its parameter: `this.title = title;`.', file };
  const [shed, garden] = [new Plan('Shed'), new Plan('Garden')];
  t.equal(shed.title, 'Shed', "new Plan('Shed').title", advice);
  t.equal(garden.title, 'Garden', "new Plan('Garden').title", advice);
});

task(2, 'expected adds up the tasks', async (t, learner) => {
  const { Plan } = await learner.import(file);
  const plan = planWith(Plan, []);
  t.notOk(typeof plan.expected === 'function', '`expected` is a method, but it should be a getter.', {
    fix: 'Put `get` in front of it, so that it is read with no `()`.',
    file,
  });
  t.equal(plan.expected, 0, 'In a plan with no tasks, plan.expected', {
    fix: 'Write `get expected() { … }`. It must `return` a sum that starts from 0.',
    file,
  });
  const advice = {
    fix: 'In `add`, store what `estimate` returns. In the getter, add up the `expected` of every task, unrounded.',
    file,
  };
  plan.add(...WALLS);
  t.near(plan.expected, 7, "After plan.add('Walls', 3, 6, 15), plan.expected", advice);
  plan.add('Door', 1, 2, 7);
  t.near(plan.expected, 7 + 16 / 6, "After plan.add('Door', 1, 2, 7) too, plan.expected", advice);
});

task(2, 'each plan has its own tasks', async (t, learner) => {
  const { Plan } = await learner.import(file);
  const [first, second] = [planWith(Plan, [WALLS]), planWith(Plan, [DOOR])];
  t.ok(
    isNear(first.expected, 7) && isNear(second.expected, 3),
    'Two plans share their tasks: filling one changed the other.',
    {
      fix: 'Declare the array inside the class, with no `static`: `#tasks = [];`. Then each instance gets its own.',
      file,
    },
  );
});

task(2, 'bad times throw, and store nothing', async (t, learner) => {
  const plan = planWith((await learner.import(file)).Plan, [WALLS]);
  const advice = {
    fix: 'Call `estimate` in `add`, before you store anything, and do not catch its error.',
    file,
  };
  expectError(() => plan.add('Door', 9, 3, 2), RangeError, "plan.add('Door', 9, 3, 2)", learner, advice);
  expectError(() => plan.add('Door', 2, '3', 9), TypeError, "plan.add('Door', 2, '3', 9)", learner, advice);
  t.near(plan.expected, 7, 'After one good task and two bad ones, plan.expected', advice);
});

task(3, 'list gives the tasks in order', async (_, learner) => {
  const { Plan } = await learner.import(file);
  const advice = {
    fix: 'Return an array with one `{ name, expected, deviation }` for each task that was added.',
  };
  expectTasks(
    planWith(Plan, [WALLS, DOOR, ROOF]),
    [WALLS, DOOR, ROOF],
    'After three tasks, plan.list()',
    advice,
  );
  expectTasks(planWith(Plan, []), [], 'With no tasks, plan.list()', advice);
  expectTasks(
    planWith(Plan, [DOOR, DOOR]),
    [DOOR, DOOR],
    'After two tasks of the same name, plan.list()',
    advice,
  );
  const refused = planWith(Plan, [WALLS]);
  outcomeOf(() => refused.add('Door', 9, 3, 2), learner);
  expectTasks(refused, [WALLS], 'After one good task and a bad one, plan.list()', {
    fix: 'In `add`, call `estimate` before you store anything.',
  });
});

task(3, 'nothing outside can change the tasks', async (t, learner) => {
  const { Plan } = await learner.import(file);
  expectPrivate(t, learner, Plan);
});

task(4, 'Plan.from makes a plan from rows', async (t, learner) => {
  const { Plan } = await learner.import(file);
  t.ok(typeof Plan.from === 'function', '`Plan.from` is not a function.', {
    fix: 'Write `static from(title, rows) { … }` inside the class. Without `static`, only instances have it.',
    file,
  });
  for (const [title, rows] of [
    ['Barn', [ROOF, DOOR, WALLS]],
    ['Hut', [DOOR]],
    ['Idea', []],
  ] as const) {
    const call = `Plan.from(${show(title)}, ${show(rows)})`;
    const made = outcomeOf(() => Plan.from(title, structuredClone(rows)), learner);
    const fix =
      'Make a `new Plan(title)`, call its `add` with the four values of each row, `add(...row)`, and return it.';
    if (made.threw) fail({ message: `${call} threw ${show(made.error)}`, fix, file });
    t.equal(made.value.title, title, `${call}.title`, { fix, file });
    t.ok(made.value instanceof Plan, `${call} returned ${show(made.value)}, which is not a \`Plan\`.`, {
      fix,
      file,
    });
    expectTasks(made.value, [...rows], `${call}.list()`, { fix });
  }
});

demo(async (learner) => {
  const { Plan } = await learner.import(file);
  const plan = new Plan('Kitchen');
  plan.add?.('Paint', 1, 4, 13);
  plan.add?.('Tiles', 2, 3, 4);
  console.log("A plan 'Kitchen', after adding 'Paint' (1, 4, 13) and 'Tiles' (2, 3, 4):");
  console.log('what is public:', plan);
  console.log('plan.expected: ', plan.expected);
  console.log('plan.list():   ', plan.list?.());
});
