import fs from 'node:fs';
import path from 'node:path';
import { WorkshopError } from './errors.ts';

const here = import.meta.dirname;

/** The folder of this package, whether the code runs from src/common/ or from a bundle in dist/. */
export const packageRoot: string = path.resolve(here, path.basename(here) === 'common' ? '../..' : '..');

export const binFile: string = path.join(packageRoot, 'bin', 'module-workshop.js');

export function distFile(...parts: string[]): string {
  return path.join(packageRoot, 'dist', ...parts);
}

/** The packages that every lesson folder can load with no install. */
export const SHARED_PACKAGES = ['tape', 'memfs'] as const;

/** Where Node would find the package `name` from the folder `from`, with links resolved. */
function findPackage(name: string, from: string): string | undefined {
  for (let dir = from; ; dir = path.dirname(dir)) {
    const candidate = path.join(dir, 'node_modules', name);
    if (fs.existsSync(path.join(candidate, 'package.json'))) return fs.realpathSync(candidate);
    if (dir === path.dirname(dir)) return undefined;
  }
}

export function sharedPackageDir(name: (typeof SHARED_PACKAGES)[number], from = packageRoot): string {
  const dir = findPackage(name, from);
  if (!dir) throw new WorkshopError(`The workshop's own copy of ${name} is missing.`, 'Install it again.');
  return dir;
}

export interface InstalledPackage {
  name: string;
  version: string;
  dir: string;
  dependencies: InstalledPackage[];
}

/** tape, memfs and all that they depend on, each once. The shared packages come first. */
export function sharedPackageTree(): InstalledPackage[] {
  const found = new Map<string, InstalledPackage>();
  const visit = (dir: string): InstalledPackage => {
    const known = found.get(dir);
    if (known) return known;
    const manifest = JSON.parse(fs.readFileSync(path.join(dir, 'package.json'), 'utf8'));
    const entry: InstalledPackage = { name: manifest.name, version: manifest.version, dir, dependencies: [] };
    found.set(dir, entry);
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      const dependency = findPackage(name, dir);
      if (dependency) entry.dependencies.push(visit(dependency));
    }
    return entry;
  };
  const roots = SHARED_PACKAGES.map((name) => visit(sharedPackageDir(name)));
  return [...new Set([...roots, ...found.values()])];
}
