import { describeUndo, undoLesson } from '../../workspace/snapshots.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, chooseLesson, needWorkspace } from '../context.ts';
import { say } from '../output.ts';

export async function run(options: GlobalOptions, name?: string): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const lesson = chooseLesson(context, name);
  const undone = await withActivity('Bringing your files back', () => undoLesson(context.workspace, lesson));
  say(`${lesson.id}: ${describeUndo(undone)}`);
  return 0;
}
