import { WorkshopError } from '../../common/errors.ts';
import { cacheDir } from '../../common/layout.ts';
import { prefetch } from '../../registry/upstream/prefetch.ts';
import { courseInstalls } from '../../workspace/course-installs.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, needWorkspace } from '../context.ts';
import { say } from '../output.ts';

export async function run(options: GlobalOptions): Promise<ExitCode> {
  const { workspace, course } = await needWorkspace(options);
  const { stored, missing, failure } = await withActivity('Looking up packages', (report) =>
    prefetch(cacheDir(workspace.root), courseInstalls(course), report),
  );
  const count = `${stored} ${stored === 1 ? 'package is' : 'packages are'} stored`;
  if (failure) {
    throw new WorkshopError(
      `Not everything could be downloaded. ${failure}`,
      `${count} so far. Run \`npx module-workshop prefetch\` again, and it goes on from there.`,
    );
  }
  if (missing.length > 0) {
    throw new WorkshopError(
      `${count}, but your registry does not have ${[...new Set(missing)].sort().join(', ')}.`,
      'Outside the workspace, `npm config get registry` shows which one you use. Tell your teacher.',
    );
  }
  say(`${count}. Every lesson now works with no network.`);
  return 0;
}
