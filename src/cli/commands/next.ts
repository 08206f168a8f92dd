import { selectLesson } from '../../workspace/open.ts';
import { currentLesson, nextLesson, statusOf } from '../../workspace/progress.ts';
import { type ExitCode, type GlobalOptions, needWorkspace } from '../context.ts';
import { say } from '../output.ts';
import { printLesson } from './print.ts';

export async function run(options: GlobalOptions): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const { workspace, course, progress } = context;
  const current = currentLesson(course, progress);
  const lesson = nextLesson(course, progress, current);
  if (lesson) {
    await selectLesson(workspace, lesson);
    return printLesson(context, lesson);
  }
  const isFinished = statusOf(progress, current) === 'done';
  say(isFinished ? 'You have done every lesson. Well done!' : `Only this lesson is left: ${current.id}.`);
  return 0;
}
