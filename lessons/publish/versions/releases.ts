import { type Folder, installAsUser, once } from 'module-workshop/kit';
import { NAME, published } from '../publishing.ts';

const CALLS = {
  usual: [2, 5, 14],
  another: [3, 4.5, 21],
  zero: [0, 3, 6],
  zeros: [0, 0, 0],
  negative: [-1, 2, 3],
};

/** What `estimate` gives for each of the calls. Undefined where it throws. */
export type Behaviour = Partial<Record<keyof typeof CALLS, Record<string, unknown>>>;

export interface Release {
  version: string;
  behaviour: Behaviour;
  /** The text of its index.js. */
  code: string | undefined;
}

const OBSERVE = `(m) => Object.fromEntries(Object.entries(${JSON.stringify(CALLS)}).map(([name, times]) => {
  try { return [name, { ...m.estimate(...times) }]; } catch { return [name]; }
}))`;

export const workingCopy = once(async (learner: Folder): Promise<Behaviour> => {
  const { estimate } = await learner.import('index.js');
  const behaviour: Behaviour = { usual: { ...estimate(...CALLS.usual) } };
  for (const name of ['another', 'zero', 'zeros', 'negative'] as const) {
    try {
      behaviour[name] = { ...estimate(...CALLS[name]) };
    } catch {
      behaviour[name] = undefined;
    }
  }
  return behaviour;
});

/** The learner's releases, oldest first, each installed and called as a user would. Prereleases do not count. */
export const releases = once((): Promise<Release[]> => {
  const own = published().versions.filter(({ version, seeded }) => !seeded && !version.includes('-'));
  return Promise.all(
    own.map(async ({ version }) => {
      const user = await installAsUser(`${NAME}@${version}`);
      const observed = await user.evaluate<Behaviour>(NAME, OBSERVE);
      const code = user.installed.exists('index.js') ? user.installed.read('index.js') : undefined;
      return { version, code, behaviour: observed.ok ? observed.value : {} };
    }),
  );
});
