import path from 'node:path';
import type { Problem } from '../../common/result.ts';
import { context } from '../context.ts';
import type { Folder } from '../folder.ts';
import { fail } from '../verdicts.ts';

export function explainMissingFile(folder: Folder, file: string): Problem {
  if (context().job.leftOut.includes(file)) {
    return {
      message: `${file} is not an ordinary file in the lesson folder, so the checks cannot read it.`,
      fix: 'If it is a link to another place, replace it with the file itself.',
      file,
    };
  }
  const name = path.posix.basename(file).toLowerCase();
  const near = folder.list().find((other) => path.posix.basename(other).toLowerCase().startsWith(name));
  return {
    message: near
      ? `There is no ${file}, but there is ${near}.`
      : `There is no ${file} in the lesson folder.`,
    fix: near ? `Rename it to exactly \`${file}\`.` : `Create \`${file}\`, and save it.`,
    file,
  };
}

export function decodeText(file: string, bytes: Buffer): string {
  if (/^(fffe|feff)$/.test(bytes.subarray(0, 2).toString('hex'))) {
    fail({ message: `${file} is saved as UTF-16.`, fix: 'Save it again as UTF-8.', file });
  }
  return bytes
    .toString()
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}
