import { WorkshopError } from '../../common/errors.ts';
import type { ExitCode } from '../context.ts';

export async function run(): Promise<ExitCode> {
  throw new WorkshopError('This command is not built yet.');
}
