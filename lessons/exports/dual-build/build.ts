import { type Folder, type Test, explainRun, fail, locateField, runScript } from 'module-workshop/kit';

/** Runs the `build` script, and words the ways in which Rollup fails for a beginner. */
export async function build(t: Test, copy: Folder): Promise<void> {
  const ran = await runScript(copy, 'build');
  const [, input] = /Could not resolve entry module "(.*)"/.exec(ran.output) ?? [];
  t.notOk(input, `\`npm run build\` failed. Rollup cannot find ${input}.`, {
    fix: "Rollup needs rollup.config.js beside package.json, with `input: 'index.js'` in it.",
  });
  t.notOk(
    ran.output.includes('likely CommonJS'),
    'rollup.config.js is written in CommonJS, but it is an ES module here.',
    {
      fix: 'Write `export default` in the place of `module.exports =`, and `import` in the place of `require`.',
    },
  );
  if (!ran.ok) fail(await explainRun(ran, copy));
  t.notOk(
    ran.output.includes('→ stdout') && !copy.exists('dist'),
    'Rollup ran, but it was not told which files to write.',
    {
      fix: 'Rollup reads rollup.config.js only when you ask for it. Make the script `rollup --config`, and give each `output` there a `file`.',
      ...locateField(copy, 'scripts', 'build'),
    },
  );
}
