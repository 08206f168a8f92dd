import { type Folder, type Test, type Unchecked, isNear, outcomeOf } from 'module-workshop/kit';
import { DOOR, WALLS, holds, planWith, spoil } from './plans.ts';

const file = 'plan.js';

/** Whether a plan of WALLS and DOOR is still that. */
function isIntact(plan: Unchecked): boolean {
  try {
    return holds(plan, [WALLS, DOOR]) && isNear(plan.expected, 10);
  } catch {
    return false;
  }
}

/** Tries to change a plan through its properties, and through all that its methods hand out. */
export function expectPrivate(t: Test, learner: Folder, Plan: Unchecked): void {
  const survives = (meddle: (plan: Unchecked) => void, message: string, fix: string): void => {
    const plan = planWith(Plan, [WALLS, DOOR]);
    meddle(plan);
    t.ok(isIntact(plan), message, { fix, file });
  };
  const sample = planWith(Plan, [WALLS]);
  for (const key of [...Reflect.ownKeys(sample), ...Reflect.ownKeys(Object.getPrototypeOf(sample))]) {
    if (key === 'title' || typeof sample[key] === 'function') continue;
    survives(
      (plan) => (spoil(plan[key]), Reflect.set(plan, key, 0)),
      `Any code can change a plan through \`plan.${String(key)}\`.`,
      'Keep the data in a private member, whose name starts with `#`. A getter may hand out only numbers, texts and copies.',
    );
  }
  survives(
    (plan) => Reflect.set(plan.list(), 'length', 0),
    'Emptying the array that `list()` returned emptied the plan too.',
    'Return a new array, and copy each task into it. `map` makes a new array.',
  );
  survives(
    (plan) => spoil(plan.list()),
    'Changing a task that `list()` returned changed the plan too.',
    'The array is new, but it holds your own objects. Copy each of them too: `{ ...task }`.',
  );
  for (const name of Object.getOwnPropertyNames(Plan.prototype)) {
    if (name === 'constructor' || typeof sample[name] !== 'function' || sample[name].length > 0) continue;
    const other = planWith(Plan, [WALLS, DOOR]);
    const outcome = outcomeOf(() => other[name](), learner);
    if (outcome.threw || outcome.value === other || !isIntact(other)) continue;
    survives(
      (each) => spoil(each[name]()),
      `Changing what \`${name}()\` returned changed the plan too.`,
      'Hand out a copy there too, or make the method private.',
    );
  }
  const plan = planWith(Plan, [WALLS]);
  const returned = plan.add(...DOOR);
  if (returned !== plan) spoil(returned);
  t.ok(isIntact(plan), 'Changing what `add` returned changed the plan too.', {
    fix: 'Return nothing from `add`, or a copy.',
    file,
  });
}
