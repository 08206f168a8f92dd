import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { packageRoot } from '../../src/common/installation.ts';

/**
 * CommonJS has no top-level `await`, and Ink has it in two places: for its developer tools, which are cut out, and
 * to load its layout engine, which src/ui/layout-engine.ts does in its place.
 */
export const inkWithoutAwait: Plugin = {
  name: 'ink-without-await',
  setup(build) {
    build.onResolve({ filter: /^yoga-layout$/ }, () => ({
      path: path.join(packageRoot, 'src/ui/layout-engine.ts'),
    }));
    build.onLoad({ filter: /ink[\\/]build[\\/]reconciler\.js$/ }, ({ path: file }) => ({
      contents: fs
        .readFileSync(file, 'utf8')
        .replace(/await (import\('\.\/devtools\.js'\)|loadPackageJson\(\))/g, 'undefined'),
    }));
  },
};
