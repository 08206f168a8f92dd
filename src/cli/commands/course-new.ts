import path from 'node:path';
import { writeNewCourse } from '../../authoring/new-course.ts';
import { quoteForShell } from '../../common/text.ts';
import type { ExitCode, GlobalOptions } from '../context.ts';
import { say } from '../output.ts';

export async function run(_: GlobalOptions, dir: string): Promise<ExitCode> {
  writeNewCourse(path.resolve(dir));
  say(`A course of two lessons is in ${dir}. Its README.md says how to add more.`, { bold: true });
  say(`\nProve it:\n  npx module-workshop course check ${quoteForShell(dir)}`);
  say(`Try it as a learner:\n  npx module-workshop start trial --course ${quoteForShell(dir)}`);
  return 0;
}
