import path from 'node:path';
import { classCsv } from '../../classroom/csv.ts';
import { readJournal } from '../../classroom/server/journal.ts';
import { DEFAULT_DATA_DIR, readSettings } from '../../classroom/server/settings.ts';
import { WorkshopError } from '../../common/errors.ts';
import { plural } from '../../common/text.ts';
import type { ExitCode } from '../context.ts';
import { notify, writeText } from '../output.ts';

export async function run(options: { data?: string }): Promise<ExitCode> {
  const dir = path.resolve(options.data ?? DEFAULT_DATA_DIR);
  if (!readSettings(dir)) {
    throw new WorkshopError(
      `There is no class in ${dir}.`,
      'Give --data the folder that `class serve` uses.',
    );
  }
  const { state, damagedLines } = readJournal(dir);
  if (damagedLines > 0)
    notify({ message: `${plural(damagedLines, 'line')} of the class's data could not be read.` });
  writeText(classCsv(state));
  return 0;
}
