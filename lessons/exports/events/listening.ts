/** Calls a plan's methods, and records what its listeners hear. */
import type { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { type Folder, type Test, type Unchecked, fail, outcomeOf, show, warn } from 'module-workshop/kit';
import { type Row, isTask, needMethod, planWith, taskOf } from '../classes/plans.ts';

const file = 'plan.js';

type Heard = { name: string; value: Unchecked }[];

export function listen(plan: EventEmitter, names: string[]): Heard {
  const heard: Heard = [];
  for (const name of names) plan.on(name, (value) => heard.push({ name, value }));
  return heard;
}

export const namesOf = (heard: Heard): string[] => heard.map(({ name }) => name);

/** Loads rows into a plan that already has `before`, and gives what its listeners heard. */
export async function load(
  learner: Folder,
  rows: unknown[],
  before: Row[] = [],
): Promise<{ plan: Unchecked; heard: Heard }> {
  const plan = planWith((await learner.import(file)).Plan, before);
  needMethod(plan, 'load');
  const heard = listen(plan, ['task', 'error', 'done']);
  const outcome = outcomeOf(() => plan.load(structuredClone(rows)), learner);
  if (outcome.threw) {
    fail({
      message: `plan.load(${show(rows)}) threw ${show(outcome.error)}`,
      fix: "Call `this.add(...row)` inside a `try`. In the `catch`, emit the error as `'error'`, and do not throw it.",
      file,
    });
  }
  await outcome.value;
  await setImmediate();
  return { plan, heard };
}

/** Adds each row, and expects one `'task'` event for it in `heard`. */
export async function expectTaskEvents(t: Test, plan: Unchecked, heard: Heard, rows: Row[]): Promise<void> {
  const emit = plan.emit.bind(plan);
  const emitted: unknown[] = [];
  plan.emit = (name: unknown, ...values: unknown[]) => (emitted.push(name), emit(name, ...values));
  for (const [index, row] of rows.entries()) {
    const call = `plan.add(${row.map(show).join(', ')})`;
    plan.add(...row);
    await setImmediate();
    t.ok(
      heard.length === index + 1,
      `${call} should emit \`'task'\` once, but it emitted ${emitted.splice(0).map(show).join(', ') || 'nothing'}.`,
      {
        fix: "Call `this.emit('task', …)` once, at the end of `add`.",
        file,
      },
    );
    const { value } = heard[index] ?? {};
    if (isTask(value, row)) continue;
    fail({
      message: `The value of the \`'task'\` event of ${call}`,
      expected: show(taskOf(row)),
      actual: show(value),
      fix: 'After the name of the event, pass one object with all three fields.',
      file,
    });
  }
}

/** The tasks do not forbid a plan to hide its own errors, but the lesson says why it should not. */
export async function warnIfErrorIsLost(learner: Folder): Promise<void> {
  const plan = planWith((await learner.import(file)).Plan, []);
  if (plan.listenerCount('error') === 0) return;
  warn({
    message:
      "A plan listens to its own `'error'` event. So `emit` never throws, and a user who forgets to listen is not stopped.",
    fix: "Leave `on('error', …)` to the code that uses the plan.",
    file,
  });
}
