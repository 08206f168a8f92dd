/** Builds dist/: the bundles, the compiled course, and the notices of the bundled packages. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { toWorkshopError } from '../src/common/errors.ts';
import { removeTree } from '../src/common/files.ts';
import { distFile, packageRoot } from '../src/common/installation.ts';
import { scanTree } from '../src/common/tree.ts';
import { compileCourse } from '../src/course/compile.ts';
import { CourseSource } from '../src/course/source.ts';
import { saveCourse } from '../src/course/store.ts';
import { leanTape } from './lean-tape.ts';
import { licenceNotices } from './licence-notices.ts';

const sources = scanTree(path.join(packageRoot, 'src')).map((entry) => `src/${entry.path}`);

/** `src/…/name.<kind>.ts` is built as `dist/name.*`. */
function entryPoints(kind: string): Record<string, string> {
  const matches = sources.map((file) => new RegExp(`([\\w-]+)\\.${kind}\\.tsx?$`).exec(file));
  return Object.fromEntries(matches.flatMap((match) => (match ? [[match[1], match.input]] : [])));
}

const shared = {
  absWorkingDir: packageRoot,
  outdir: distFile(),
  bundle: true,
  metafile: true,
  minifySyntax: true,
  minifyWhitespace: true,
  legalComments: 'none',
  logLevel: 'warning',
  define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
} satisfies BuildOptions;

const forNode = {
  ...shared,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
} satisfies BuildOptions;

/** Bundled CommonJS packages expect these. */
const COMMONJS_GLOBALS =
  'const require = process.getBuiltinModule("module").createRequire(import.meta.url), __dirname = import.meta.dirname, __filename = import.meta.filename;';

removeTree(distFile());
try {
  saveCourse(compileCourse(packageRoot), distFile('course'));
} catch (error) {
  console.error(`${toWorkshopError(error).message}\n${toWorkshopError(error).fix}`);
  process.exit(1);
}

// The template's tsconfig.json has another name here, where tools would take it for this project's.
const { 'editor-tsconfig.json': tsconfig, ...template } = new CourseSource(packageRoot).files(
  'templates/course',
);
fs.writeFileSync(
  distFile('course-template.json'),
  JSON.stringify({ ...template, 'tsconfig.json': tsconfig }),
);

const results = await Promise.all([
  // Programs, split into chunks that load on demand.
  build({
    ...forNode,
    entryPoints: { ...entryPoints('entry'), kit: 'src/kit/index.ts' },
    format: 'esm',
    splitting: true,
    plugins: [leanTape],
    chunkNames: 'chunk-[name]-[hash]',
    banner: { js: COMMONJS_GLOBALS },
    external: ['react-devtools-core'],
  }),
  // Single files, for `node --require`.
  build({
    ...forNode,
    entryPoints: entryPoints('preload'),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    plugins: [leanTape],
  }),
  // The dashboard's script.
  build({ ...shared, entryPoints: entryPoints('browser'), format: 'esm', target: 'es2020' }),
]);

const bundled = results.flatMap((result) => Object.keys(result.metafile.inputs));
fs.writeFileSync(distFile('THIRD-PARTY-NOTICES.txt'), licenceNotices(bundled));

// A workspace compares this id with that of its own copy, to see whether the copy is up to date.
const hash = createHash('sha256');
for (const { path: file, kind } of scanTree(distFile())) {
  if (kind === 'file') hash.update(file).update(fs.readFileSync(distFile(file)));
}
fs.writeFileSync(
  distFile('build.json'),
  JSON.stringify({ version: manifest.version, id: hash.digest('hex') }),
);
