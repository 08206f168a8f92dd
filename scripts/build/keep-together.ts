import path from 'node:path';
import type { Plugin } from 'esbuild';
import { isInside } from '../../src/common/files.ts';
import { packageRoot } from '../../src/common/installation.ts';

const NAMESPACE = 'together';

/**
 * Puts these files, and all that they import, in one chunk. esbuild makes a chunk for each set of entry points that
 * share a file, which would give the quickest commands forty files to load. So every entry point imports them all.
 */
export function keepTogether(files: string[]): Plugin {
  const imports = files.map((file) => `import ${JSON.stringify(path.join(packageRoot, file))};`).join('');
  return {
    name: 'keep-together',
    setup(build) {
      build.onResolve({ filter: /\.tsx?$/ }, ({ kind, path: target, resolveDir }) => {
        const file = path.resolve(resolveDir, target);
        const isOurs = isInside(path.join(packageRoot, 'src'), file);
        const isEntry = kind === 'dynamic-import' || kind === 'entry-point';
        return isOurs && isEntry
          ? { path: path.relative(packageRoot, file), namespace: NAMESPACE }
          : undefined;
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path: file }) => ({
        contents: `${imports} export * from ${JSON.stringify(path.join(packageRoot, file))};`,
        resolveDir: packageRoot,
      }));
    },
  };
}
