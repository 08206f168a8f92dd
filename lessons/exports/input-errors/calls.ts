/** Calls `estimate` with times that it must accept, or refuse. */
import { type Folder, type Test, expectError, fail, fieldOf, outcomeOf, show } from 'module-workshop/kit';

type Times = [number, number, number];

export const written = (times: unknown[]): string => `estimate(${times.map(show).join(', ')})`;

/** Valid times, with `value` in each of the three places in turn. */
export const inEachPlace = (value: unknown): unknown[][] => [
  [value, 3, 9],
  [0, value, 9],
  [0, 0, value],
];

export async function accepts(t: Test, learner: Folder, cases: Times[], fix: string): Promise<void> {
  const { estimate } = await learner.import('index.js');
  for (const [o, l, p] of cases) {
    const call = written([o, l, p]);
    const outcome = outcomeOf(() => estimate(o, l, p), learner);
    if (outcome.threw) {
      fail({
        message: `${call} threw ${show(outcome.error)}, but these times are valid.`,
        fix,
        ...outcome.place,
      });
    }
    const advice = {
      fix: 'Keep the two formulas as they were. `npx module-workshop reset` brings them back.',
    };
    t.near(fieldOf(outcome.value, 'expected'), (o + 4 * l + p) / 6, `${call}.expected`, advice);
    t.near(fieldOf(outcome.value, 'deviation'), (p - o) / 6, `${call}.deviation`, advice);
  }
}

export async function refuses(
  learner: Folder,
  kind: ErrorConstructor,
  cases: unknown[][],
  fix: string,
): Promise<void> {
  const { estimate } = await learner.import('index.js');
  for (const times of cases) {
    expectError(() => estimate(...times), kind, written(times), learner, { fix, file: 'index.js' });
  }
}
