import { selectLesson } from '../../workspace/open.ts';
import { type ExitCode, type GlobalOptions, chooseLesson, needWorkspace } from '../context.ts';
import { printLesson } from './print.ts';

export async function run(options: GlobalOptions, name?: string): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const lesson = chooseLesson(context, name);
  await selectLesson(context.workspace, lesson);
  return printLesson(context, lesson);
}
