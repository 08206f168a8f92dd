import path from 'node:path';
import type { Course } from '../course/types.ts';
import { findWorkspace, loadWorkspace } from '../workspace/workspace.ts';
import type { GlobalOptions } from './context.ts';
import { notify } from './output.ts';

/** The course that a teacher chose: with --course, or by running the command in a workspace of their own. */
export async function teachersCourse(
  options: GlobalOptions & { course?: string },
): Promise<Course | undefined> {
  if (options.course !== undefined) {
    return (await import('../course/compile.ts')).compileCourse(path.resolve(options.course));
  }
  const root = findWorkspace(process.cwd(), options.workspace);
  return root === undefined ? undefined : loadWorkspace(root, notify).course;
}
