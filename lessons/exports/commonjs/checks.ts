import { types } from 'node:util';
import { demo, explainRun, fail, fieldOf, show, starterFile, task } from 'module-workshop/kit';

const NAMES = ['estimate', 'describe'];

task(1, 'require gives estimate and describe', async (t, learner) => {
  const { exports } = await learner.require('index.js');
  t.notOk(types.isModuleNamespaceObject(exports), 'index.js has become an ES module.', {
    fix: 'Keep it as CommonJS in this lesson: `"type": "commonjs"` in package.json, and `module.exports` in the file.',
  });
  const loaded = await learner.import('index.js');
  for (const name of NAMES) {
    t.ok(
      typeof loaded[name] === 'function',
      `\`${name}\` should be a function, but it is ${show(loaded[name])}.`,
      {
        fix: 'Export the function itself, with no `()` after its name.',
      },
    );
  }
  t.near(fieldOf(loaded.estimate(2, 5, 14), 'expected'), 6, 'estimate(2, 5, 14).expected', {
    fix: 'Leave `estimate` as it was: only the export needs mending.',
  });
});

task(1, 'import finds both names', async (t, learner) => {
  const probe = `const m = await import('./index.js'); process.exit(${show(NAMES)}.every((n) => m[n]) ? 0 : 3)`;
  const ran = await learner.node(['--input-type=module', '--eval', probe]);
  t.notEqual(ran.code, 3, '`require` gets both functions, but `import { estimate, describe }` does not.', {
    fix: 'Node finds the names by reading the file. Write them plainly: `module.exports = { estimate, describe };`.',
    file: 'index.js',
  });
  if (!ran.ok) fail(await explainRun({ ...ran, command: "import('./index.js')" }, learner));
});

task(2, 'describe puts the estimate into words', async (t, learner) => {
  const { describe } = await learner.import('index.js');
  try {
    describe(2, 5, 14);
  } catch (error) {
    if (!show(error).includes('formatDays is not a function')) throw error;
    const { exports } = await learner.require('format.js');
    if (typeof exports === 'function') throw error;
    fail({
      message: `\`require('./format.js')\` gives ${show(exports)}, but index.js expects a function.`,
      fix: 'In format.js, set `module.exports` to the function itself, with no braces around it.',
      file: 'format.js',
    });
  }
  const advice = {
    fix: 'It must work for any three times. Leave the functions as they were: only the exports need mending.',
  };
  t.equal(describe(2, 5, 14), '6 days, give or take 2 days', undefined, advice);
  t.equal(describe(1, 2, 7), '2.7 days, give or take 1 day', undefined, advice);
});

task(3, 'try.mjs imports describe and prints its result', async (t, learner) => {
  learner.need('try.mjs');
  const ran = await learner.node(['try.mjs']);
  if (!ran.ok) fail(await explainRun(ran, learner));
  t.match(
    ran.output,
    /\d days?, give or take \d/,
    `\`node try.mjs\` printed ${show(ran.output.trim())}, which is not a description.`,
    {
      fix: 'Call `describe` with three numbers, and print what it returns with `console.log`.',
      file: 'try.mjs',
    },
  );

  const changed = learner.copy();
  changed.write(
    'index.js',
    starterFile('index.js')
      .replace(/^exports =/m, 'module.exports =')
      .replace(/^const formatDays.*/, 'const formatDays = (days) => `${days} moons`;'),
  );
  t.match(
    (await changed.node(['try.mjs'])).output,
    /moons/,
    'What try.mjs prints does not come from index.js.',
    {
      fix: "Import `describe` from `'./index.js'`, and print what it returns.",
      file: 'try.mjs',
    },
  );
});

demo(async (learner) => {
  for (const file of ['index.js', 'format.js']) {
    console.log(`require('./${file}') gives`, (await learner.require(file)).exports);
  }
  if (!learner.exists('try.mjs')) return;
  console.log('node try.mjs prints:');
  await learner.node(['try.mjs'], { show: true });
});
