import path from 'node:path';
import { stateDir } from '../common/layout.ts';

/** Stands in for a lesson id at the workspace root, where npm acts when a lesson has no package.json yet. */
export const ROOT_ID = '_workspace';

/** The running registry's own files. None is part of a lesson's data. */
export function daemonFile(root: string, name: string): string {
  return stateDir(root, 'registry', name);
}

/** What npm would otherwise keep in the learner's home: its cache and logs, global packages, global settings. */
export function npmFile(root: string, name: 'cache' | 'prefix' | 'npmrc'): string {
  return stateDir(root, 'npm', name);
}

/** The practice user config: the login, and whatever `npm config set` wrote. */
export function userConfigFile(dataDir: string): string {
  return path.join(dataDir, 'npmrc');
}
