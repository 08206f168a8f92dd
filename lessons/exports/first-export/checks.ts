import { type Folder, type Test, demo, fieldOf, isNear, show, task } from 'module-workshop/kit';

type Formula = (optimistic: number, likely: number, pessimistic: number) => number;

const TIMES: [number, number, number][] = [
  [1, 4, 13],
  [2, 3, 9],
  [0, 7, 11],
  [0.5, 1.25, 4.1],
  [6, 6, 6],
  [120, 175, 1000],
];

/** Compares one field with its formula. `slips` are wrong formulas, by the advice that each deserves. */
async function checkField(
  t: Test,
  learner: Folder,
  field: string,
  formula: Formula,
  slips: Record<string, Formula>,
): Promise<void> {
  const { estimate } = await learner.import('index.js');
  for (const times of TIMES) {
    const call = `estimate(${times.join(', ')})`;
    const actual = fieldOf(estimate(...times), field);
    const [slip] = Object.entries(slips).find(([, wrong]) => isNear(actual, wrong(...times))) ?? [];
    const isRounded =
      Math.abs(Number(actual) - formula(...times)) <= 0.5 && /^\d+(\.\d{1,6})?$/.test(String(actual));
    const general = isRounded
      ? 'Return the number as it is: do not round it.'
      : 'Compare your code with the formula. It must work for any three times.';
    t.near(actual, formula(...times), `${call}.${field}`, {
      fix:
        typeof actual === 'string'
          ? 'That is text, not a number. `toFixed` gives text: do not round.'
          : (slip ?? general),
    });
  }
  const earlier = estimate(2, 3, 9);
  estimate(6, 6, 6);
  t.ok(
    isNear(earlier[field], formula(2, 3, 9)),
    'A second call of `estimate` changed the result of the first.',
    {
      fix: 'Make a new object inside the function, so that each call returns its own.',
    },
  );
}

task(1, 'index.js exports estimate', async (t, learner) => {
  const { estimate } = await learner.import('index.js');
  t.ok(typeof estimate === 'function', `\`estimate\` should be a function, but it is ${show(estimate)}.`, {
    fix: 'Export the function itself, not the result of calling it.',
  });
});

task(2, 'expected counts the likely time four times', (t, learner) =>
  checkField(t, learner, 'expected', (o, l, p) => (o + 4 * l + p) / 6, {
    'Your result is the plain average of the three times. Give "likely" more weight.': (o, l, p) =>
      (o + l + p) / 3,
    'Only the last time is divided by 6. Put parentheses around the whole sum.': (o, l, p) =>
      o + 4 * l + p / 6,
    'Count "likely" four times: multiply it by 4.': (o, l, p) => (o + l + p) / 6,
    'The weights 1, 4 and 1 add up to 6, so divide by 6.': (o, l, p) => (o + 4 * l + p) / 3,
  }),
);

task(3, 'deviation is a sixth of the range', (t, learner) =>
  checkField(t, learner, 'deviation', (o, _, p) => (p - o) / 6, {
    'The sign is wrong. Subtract the optimistic time from the pessimistic one.': (o, _, p) => (o - p) / 6,
    'Only the optimistic time is divided by 6. Put parentheses around the subtraction.': (o, _, p) =>
      p - o / 6,
    'That is the whole range. Divide it by 6.': (o, _, p) => p - o,
  }),
);

demo(async (learner) => {
  const { estimate } = await learner.import('index.js');
  for (const times of TIMES.slice(0, 2))
    console.log(`estimate(${times.join(', ')}) returns`, estimate(...times));
});
