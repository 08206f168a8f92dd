import {
  type Folder,
  demo,
  fail,
  locateField,
  needPackage,
  once,
  pack,
  readManifest,
  show,
  task,
} from 'module-workshop/kit';
import { build } from './build.ts';
import { resolveRoot } from './conditions.ts';

const FORMATS = [
  {
    via: 'import',
    file: 'dist/index.js',
    format: 'es',
    types: 'types/index.d.ts',
    kind: 'an ES module',
    sign: /^export\b|[;}]export\b/m,
  },
  {
    via: 'require',
    file: 'dist/index.cjs',
    format: 'cjs',
    types: 'types/index.d.cts',
    kind: 'CommonJS',
    sign: /\bexports\b/,
  },
] as const;

/** A copy with no `dist`, as in a fresh clone. Only the scripts can make one. */
function unbuilt(learner: Folder): Folder {
  const copy = learner.copy();
  copy.remove('dist');
  return copy;
}

const packed = once((learner: Folder) => pack(unbuilt(learner)));

task(1, 'npm run build makes both formats', async (t, learner) => {
  needPackage(learner, 'rollup', { as: 'dev' });
  const copy = unbuilt(learner);
  await build(t, copy);
  const before = learner.list();
  const made = copy.list().filter((file) => file.startsWith('dist/') || !before.includes(file));
  for (const { file, format, kind, sign } of FORMATS) {
    const fix = `In rollup.config.js, \`output\` needs \`{ file: '${file}', format: '${format}' }\`. The script is \`rollup --config\`.`;
    t.ok(
      copy.exists(file),
      `\`npm run build\` did not make ${file}.${made.length > 0 ? ` It made ${made.join(', ')}.` : ''}`,
      { fix },
    );
    const code = copy.read(file).replace(/^\s*\/\/.*/gm, '');
    t.match(code, /\bestimate\b/, `${file} does not hold \`estimate\`.`, {
      fix: "Build it from your module: `input: 'index.js'`.",
    });
    t.match(code, sign, `${file} should be ${kind}, but it was built in another format.`, { fix });
  }
});

task(2, 'npm pack builds, and packs dist', async (t, learner) => {
  const tarball = await packed(learner);
  for (const { file } of FORMATS) {
    t.ok(
      tarball.source.exists(file),
      `In a copy of your folder with no dist, \`npm pack\` did not build ${file}.`,
      {
        fix: 'Add a script named exactly `prepack`, which runs `npm run build`.',
        ...locateField(learner, 'scripts'),
      },
    );
    tarball.read(file);
  }
});

task(3, 'import and require each get their own format', async (t, learner) => {
  const { exports } = readManifest(learner);
  const user = await (await packed(learner)).install();
  for (const { via, file } of FORMATS) {
    const target = resolveRoot(exports, [via]);
    t.ok(
      target === file,
      `By your \`exports\`, \`${via}\` gets ${target ?? 'no file'}, but it should get ${file}.`,
      {
        fix: `Inside \`"."\`, give the condition \`"${via}"\` the path \`"./${file}"\`. The first condition that fits is the one that counts.`,
        ...locateField(learner, 'exports'),
      },
    );
    const found = await user.evaluate(user.name, '(m) => m.estimate?.(3, 6, 15)?.expected', { via });
    if (!found.ok) fail(found.problem);
    t.near(found.value, 7, `For a user of \`${via}\`, estimate(3, 6, 15).expected`, {
      fix: "Build both files from `input: 'index.js'`, and leave that file as it was.",
    });
  }
});

task(4, 'each format has its types', async (t, learner) => {
  const tarball = await packed(learner);
  for (const { via, types } of FORMATS) {
    const target = resolveRoot(readManifest(learner).exports, ['types', via]) ?? '';
    // With no `types` condition, TypeScript looks beside the code.
    const file = target.replace(/\.([cm]?)js$/, '.d.$1ts');
    t.ok(
      /\.d\.[cm]?ts$/.test(file) && (file === target || tarball.has(file)),
      `TypeScript finds no types for a user of \`${via}\`.`,
      {
        fix: `Make the value of \`"${via}"\` an object: first \`"types": "./${types}"\`, then \`"default"\` with the code.`,
        ...locateField(learner, 'exports'),
      },
    );
    t.ok(
      file.endsWith('.d.cts') === (via === 'require'),
      `\`${via}\` gets the types in ${file}, which belong to the other format.`,
      {
        fix: `Give it its own: \`"types": "./${types}"\`.`,
        ...locateField(learner, 'exports'),
      },
    );
    t.match(tarball.read(file), /\bestimate\b|export \* from/, `${file} does not describe \`estimate\`.`, {
      fix: 'Both files of types need the text that types/index.d.ts came with.',
      file,
    });
  }
  const [finding] = (await tarball.lint()).filter(({ level }) => level !== 'suggestion');
  if (finding)
    fail({
      message: `publint: ${finding.message}`,
      fix: finding.fix,
      file: finding.file,
      line: finding.line,
    });
});

demo(async (learner) => {
  const tarball = await pack(unbuilt(learner));
  console.log(`In a fresh copy, npm pack packs: ${tarball.files.join(', ')}`);
  const user = await tarball.install();
  for (const { via } of FORMATS) {
    const found = await user.evaluate(user.name, undefined, { via });
    const file = resolveRoot(readManifest(learner).exports, [via]);
    console.log(found.ok ? `${via} gets ${file}, which exports ${show(found.value)}` : found.problem.message);
  }
  for (const { level, message } of await tarball.lint()) console.log(`publint ${level}: ${message}`);
});
