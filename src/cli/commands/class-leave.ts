import { leaveClass } from '../../classroom/client/actions.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, needWorkspace } from '../context.ts';
import { say } from '../output.ts';

export async function run(options: GlobalOptions): Promise<ExitCode> {
  const { workspace } = await needWorkspace(options);
  say(await withActivity('Leaving', () => leaveClass(workspace.root)));
  return 0;
}
