import { raiseHand } from '../../classroom/client/actions.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, needWorkspace } from '../context.ts';
import { say } from '../output.ts';

export async function run(options: GlobalOptions, words: string[]): Promise<ExitCode> {
  const { workspace } = await needWorkspace(options);
  say(await withActivity('Raising your hand', () => raiseHand(workspace.root, words.join(' '))));
  return 0;
}
