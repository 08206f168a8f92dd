import {
  type Changes,
  type Ci,
  type CiRun,
  type JobRun,
  type Problem,
  type StepRun,
  type Workflow,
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

export function at({ job, step }: Pick<Publish, 'job' | 'step'>): Partial<Problem> {
  return { file: job.file, line: step.line };
}

/** A branch name for each pattern of the workflow's `branches` filter. */
export function branchesIn({ definition: { on } }: Workflow): string[] {
  const patterns: unknown[] = [Object(on).push?.branches ?? []].flat();
  return patterns
    .map(String)
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => pattern.replace(/\*+/g, 'next').replace(/\[(.)[^\]]*\]|[+?]/g, '$1'));
}

export function isPublished(version: string): boolean {
  return registryState().packages.some(({ versions }) => versions.some((each) => each.version === version));
}

/** What `npm version` would commit and tag for a release of the next major, which the text does not show. */
export function nextRelease(ci: Ci, minor: number, changes: Changes = {}): Release {
  const taken = registryState().packages.flatMap(({ versions, unpublished }) => [
    ...versions.map((each) => each.version),
    ...unpublished,
  ]);
  const major = Math.max(1, ...taken.map((each) => Number.parseInt(each, 10))) + 1;
  const version = `${major}.${minor}.0`;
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
