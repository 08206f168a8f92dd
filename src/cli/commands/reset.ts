import { prepareLesson } from '../../workspace/open.ts';
import { resetLesson } from '../../workspace/snapshots.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, chooseLesson, commandFor, needWorkspace } from '../context.ts';
import { say } from '../output.ts';

export async function run(options: GlobalOptions, name?: string): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const lesson = chooseLesson(context, name);
  await prepareLesson(context.workspace, lesson);
  await withActivity('Saving your files', () => resetLesson(context.workspace, lesson));
  say(`${lesson.id} is back at its start. Your files are saved, and this brings them back:`);
  say(`  ${commandFor(context, lesson, 'undo')}`);
  return 0;
}
