import type { Environment } from '../../common/programs.ts';

/** The variables that point npm at the practice registry inside the sandbox. */
export async function npmEnvironment(): Promise<Environment> {
  throw new Error('The practice registry is not built yet.');
}
