import path from 'node:path';

/** The workshop's own files inside the workspace at `root`. */
export function stateDir(root: string, ...parts: string[]): string {
  return path.join(root, '.workshop', ...parts);
}

/** The file whose presence makes a folder a workspace. */
export function markerFile(root: string): string {
  return stateDir(root, 'workspace.json');
}

/**
 * What belongs to a lesson outside its folder: published packages, the practice npm settings.
 * Snapshots and the sandbox's copy include it.
 */
export function lessonDataDir(root: string, lessonId: string): string {
  return stateDir(root, 'lessons', lessonId);
}

/** Packages fetched from the user's own registry. Workspaces can share one cache through the variable. */
export function cacheDir(root: string): string {
  const shared = process.env.MODULE_WORKSHOP_CACHE;
  return shared ? path.resolve(shared) : stateDir(root, 'cache');
}

export function lockDir(root: string, name: string): string {
  return stateDir(root, 'locks', name);
}
