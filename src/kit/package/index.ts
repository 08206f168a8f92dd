import type { Advice } from '../assertions.ts';
import type { Consumer } from '../tarball/index.ts';
import { report } from './declare.ts';
import type { Findings } from './list.ts';

export { installClean, needPackage, tryInstallClean } from '../install.ts';
export { checkPackage, needReady } from './declare.ts';
export type { Topic } from './list.ts';

const advised = (findings: Findings, advice: Advice): Findings =>
  findings.map((found) => found && { ...found, ...advice });

/** Fails the check unless every entry point of an installed package loads. `advice` replaces the usual advice. */
export async function needLoadable(consumer: Consumer, advice: Advice = {}): Promise<void> {
  report(advised(await (await import('./loading.ts')).loadFindings(consumer), advice), true);
}

/** Fails the check if an installed package holds a secret. `advice` replaces the usual advice. */
export async function needNoSecret(consumer: Consumer, advice: Advice = {}): Promise<void> {
  const findings = (await import('./secrets.ts')).installedSecrets(consumer);
  report(
    advised(
      findings.filter((found) => found && found.severity === 'fatal'),
      advice,
    ),
    true,
  );
}
