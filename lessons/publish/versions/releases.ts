import {
  type Folder,
  type PublishedPackage,
  fail,
  installAsUser,
  once,
  registryState,
} from 'module-workshop/kit';

export const NAME = '@learner/task-estimate';

export const KINDS = ['major', 'minor', 'patch'] as const;
export type Kind = (typeof KINDS)[number];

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

export function published(): PublishedPackage {
  return (
    registryState().packages.find(({ name, versions }) => name === NAME && versions.length > 0) ??
    fail({
      message: `${NAME} is gone from the practice registry.`,
      fix: 'Run `npx module-workshop reset` to start this lesson again.',
    })
  );
}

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

const parts = (version: string): number[] => version.split('.').map((part) => Number.parseInt(part, 10));

/** Undefined unless `to` is higher. */
export function kindOfStep(from: string, to: string): Kind | undefined {
  const [old, now] = [parts(from), parts(to)];
  const at = now.findIndex((number, index) => number !== old[index]);
  return Number(now[at]) > Number(old[at]) ? KINDS[at] : undefined;
}

/** The first version of this kind after `from` that is not in `used`. */
export function nextVersion(from: string, kind: Kind, used: string[]): string {
  const at = KINDS.indexOf(kind);
  const next = parts(from)
    .map((number, index) => (index < at ? number : index === at ? number + 1 : 0))
    .join('.');
  return used.includes(next) ? nextVersion(next, kind, used) : next;
}
