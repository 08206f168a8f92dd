import type { Advice } from '../assertions.ts';
import type { Consumer } from '../tarball/index.ts';
import { report } from './declare.ts';

export { installClean, needPackage, tryInstallClean } from '../install.ts';
export { checkPackage, needReady } from './declare.ts';
export type { Topic } from './list.ts';

/** Fails the check unless every entry point of an installed package loads. `advice` replaces the usual advice. */
export async function needLoadable(consumer: Consumer, advice: Advice = {}): Promise<void> {
  const findings = await (await import('./loading.ts')).loadFindings(consumer);
  report(
    findings.map((found) => found && { ...found, ...advice }),
    true,
  );
}
