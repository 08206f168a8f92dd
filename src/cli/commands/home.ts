import type { ExitCode, GlobalOptions } from '../context.ts';
import { run as print } from './print.ts';

export async function run(options: GlobalOptions): Promise<ExitCode> {
  return print(options);
}
