import { fileURLToPath } from 'node:url';
import path from 'node:path';
import { isInside, toPosix } from '../../common/files.ts';
import type { Problem } from '../../common/result.ts';
import type { Folder } from '../folder.ts';
import { show } from '../show.ts';

export type Place = Pick<Problem, 'file' | 'line' | 'column'>;

/** The innermost line of the learner's own code in a stack trace. */
export function placeIn(stack: string, folder: Folder): Place | undefined {
  for (const [, where = '', line, column] of stack.matchAll(
    /^\s*at (?:.*? \(|async )?(.+?):(\d+):(\d+)\)?$/gm,
  )) {
    const file = where.startsWith('file:') ? fileURLToPath(where) : where;
    if (!path.isAbsolute(file) || !isInside(folder.dir, file)) continue;
    const relative = toPosix(path.relative(folder.dir, file));
    if (!relative.includes('node_modules/'))
      return { file: relative, line: Number(line), column: Number(column) };
  }
  return undefined;
}

/** Words an error that the learner's code threw in this process. `loading` is the file that was being loaded. */
export async function explainError(error: unknown, folder: Folder, loading?: string): Promise<Problem> {
  const place = placeIn(error instanceof Error ? (error.stack ?? '') : '', folder);
  return { message: `Your code threw ${show(error)}`, file: loading, ...place };
}
