import {
  type Changes,
  type Ci,
  type CiRun,
  type JobRun,
  type StepRun,
  registryState,
} from 'module-workshop/kit';

export interface Release {
  version: string;
  event: { tag: string };
  changes: Changes;
}

export interface Publish {
  job: JobRun;
  step: StepRun;
  ok: boolean;
  isDryRun: boolean;
}

export function isPublished(version: string): boolean {
  return registryState().packages.some(({ versions }) => versions.some((each) => each.version === version));
}

/** What `npm version minor` would commit and tag, `ahead` times over. No version that is taken is used. */
export function nextRelease(ci: Ci, ahead: number, changes: Changes = {}): Release {
  const taken = registryState().packages.flatMap(({ versions, unpublished }) => [
    ...versions.map((each) => each.version),
    ...unpublished,
  ]);
  const [major = 1, minor = 0] =
    taken
      .map((each) => each.split('.').map(Number))
      .sort(([a = 0, b = 0], [c = 0, d = 0]) => c - a || d - b)[0] ?? [];
  const version = `${major}.${minor + ahead}.0`;
  const manifest = JSON.stringify({ ...ci.clone.readJson('package.json'), version }, undefined, 2);
  return { version, event: { tag: `v${version}` }, changes: { ...changes, 'package.json': `${manifest}\n` } };
}

export function publishesIn({ jobs }: CiRun): Publish[] {
  return jobs.flatMap((job) =>
    job.steps.flatMap((step) =>
      step.npm
        .filter(({ command }) => command === 'publish')
        .map(({ ok, args }) => ({ job, step, ok, isDryRun: args.includes('--dry-run') })),
    ),
  );
}
