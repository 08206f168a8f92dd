import os from 'node:os';
import { CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { WorkshopError, errorCode, toWorkshopError } from '../common/errors.ts';
import { MARKS } from '../views/result.ts';
import type { ExitCode } from './context.ts';
import { hasWrittenJson, notify, writeJson } from './output.ts';
import { createProgram } from './program.ts';

const args = process.argv.slice(2);

function complain(error: unknown): ExitCode {
  const { message, fix } = toWorkshopError(error);
  notify({ message, fix }, MARKS.fail);
  if (args.includes('--json') && !hasWrittenJson()) writeJson({ error: { message, fix } });
  if (process.env.MODULE_WORKSHOP_DEBUG) console.error(error);
  return 2;
}

function usageError({ message }: CommanderError): WorkshopError {
  const text = message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return new WorkshopError(text, '`npx module-workshop --help` lists the commands and their options.');
}

async function main(): Promise<ExitCode> {
  let code: ExitCode = 0;
  const program = createProgram(manifest.version, (result) => (code = result));
  const hasNoCommand = args.every(
    (arg, index) => /^--(plain$|workspace)/.test(arg) || args[index - 1] === '--workspace',
  );
  try {
    await program.parseAsync(hasNoCommand ? ['home', ...args] : args, { from: 'user' });
    return code;
  } catch (error) {
    if (!(error instanceof CommanderError)) return complain(error);
    if (error.exitCode === 0) return 0;
    return error.code === 'commander.help' ? 2 : complain(usageError(error));
  }
}

// Leaving through `exit` runs the handlers that end sandboxes and restore the terminal.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}
process.on('uncaughtException', (error) => {
  // The reader of a pipe, such as `head`, has seen enough.
  if (errorCode(error) === 'EPIPE') process.exit();
  process.once('exit', () => complain(error));
  process.exit(2);
});

process.exitCode = await main();
