import { explainRun } from './explain/runs.ts';
import type { Folder } from './folder.ts';
import { fail } from './verdicts.ts';

/** Installs the dependencies of handed-in work, which comes without node_modules. */
export async function installHandedIn(folder: Folder): Promise<void> {
  const ran = await folder.npm(['install', '--ignore-scripts', '--no-save']);
  if (!ran.ok) fail(await explainRun(ran, folder));
}
