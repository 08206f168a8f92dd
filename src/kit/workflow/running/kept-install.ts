import { readTextIfFile } from '../../../common/files.ts';
import type { Folder } from '../../folder.ts';
import { tryInstallClean } from '../../install.ts';
import { Failure } from '../../verdicts.ts';
import type { Effect } from '../results.ts';

const PLAIN_CI = /^\s*npm ci(\s+--(ignore-scripts|no-audit|no-fund|prefer-offline))*\s*$/;

/** What makes an install do more than unpack the lockfile's packages. */
const SIDE_EFFECTS = /"((pre|post)?(install|prepare)|prepublish|hasInstallScript|link|workspaces)"\s*:/;

let last: Promise<unknown> = Promise.resolve();

/** Does a plain `npm ci` from an earlier install of the same lockfile. Undefined if npm itself has to run the step. */
export async function reuseInstall(folder: Folder, script: string, env: object): Promise<Effect | undefined> {
  const [manifest, lock] = ['package.json', 'package-lock.json'].map((file) =>
    readTextIfFile(folder.path(file)),
  );
  if (!PLAIN_CI.test(script) || !manifest || !lock?.includes('"node_modules/')) return undefined;
  if (
    SIDE_EFFECTS.test(manifest + lock) ||
    Object.keys(env).some((name) => /^(npm_|NODE_ENV$)/i.test(name))
  ) {
    return undefined;
  }
  // One at a time, so that the second finds what the first has kept.
  const install = last.then(() => tryInstallClean(folder));
  last = install.catch(() => undefined);
  try {
    const ran = await install;
    const npm = [{ command: 'ci', args: ['ci'], ok: !ran }];
    const notes = ['The packages of the lockfile are installed once, and kept for later runs.'];
    return ran ? { status: 'failure', ran, npm } : { status: 'success', notes, npm };
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
