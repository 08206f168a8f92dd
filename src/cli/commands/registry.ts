import { registryUrl } from '../../registry/address.ts';
import { ensureRegistry, oneTimePassword, registryStatus, stopRegistry } from '../../registry/practice.ts';
import {
  type ExitCode,
  type GlobalOptions,
  type WorkspaceContext,
  chooseLesson,
  needWorkspace,
} from '../context.ts';
import { say, writeText } from '../output.ts';

async function report(context: WorkspaceContext): Promise<ExitCode> {
  const status = await registryStatus(context.workspace.root);
  if (!status.running) {
    say('The practice registry is stopped. Start it with `npx module-workshop registry start`.');
    return 1;
  }
  say(`The practice registry is running (pid ${status.pid}).`);
  writeText(`${registryUrl(status.address, chooseLesson(context).id)}\n`);
  return 0;
}

export async function run(
  options: GlobalOptions,
  action: 'start' | 'stop' | 'status' | 'code',
): Promise<ExitCode> {
  const context = await needWorkspace(options);
  const { root, course } = context.workspace;
  if (action === 'stop') {
    const wasRunning = await stopRegistry(root);
    say(`The practice registry ${wasRunning ? 'is' : 'was already'} stopped. What you published is kept.`);
    return 0;
  }
  if (action !== 'status') await ensureRegistry(root, course.lessons);
  if (action !== 'code') return report(context);
  // Scripts read this, so it is all that goes to standard output.
  writeText(`${oneTimePassword(root)}\n`);
  return 0;
}
