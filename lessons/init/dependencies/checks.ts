import {
  type Folder,
  declaredDependency,
  demo,
  explainRun,
  fail,
  installClean,
  locateField,
  needPackage,
  rangeAccepts,
  readManifest,
  task,
} from 'module-workshop/kit';

const SAFE = '@practice/workdays-text';
const TOOL = '@practice/count-lines';

const UNSAFE = {
  '@practice/easy-workdays': 'is deprecated, so nobody will mend its bugs',
  '@practice/workdays-pro': 'is UNLICENSED, so you may not use it',
};

/** Calls the learner's module in a process of its own, and gives what it returned. */
async function describeTask(folder: Folder, name: string, hours: number): Promise<string> {
  const call = `(m.describeTask ?? m.default.describeTask)(${JSON.stringify(name)}, ${hours})`;
  folder.write('try.mjs', `import * as m from './index.js';\nconsole.log('\\n' + ${call});\n`);
  const ran = await folder.node(['try.mjs']);
  if (!ran.ok) fail(await explainRun({ ...ran, command: 'node index.js' }, folder));
  return ran.stdout.trim().split('\n').at(-1) ?? '';
}

/** A near miss is named here, since the usual advice, to install it, would fetch a stranger's package. */
function needName(learner: Folder): void {
  const lines = learner.read('index.js').split('\n');
  const names = lines.map((line) => /^\s*import .*formatHours.* from ['"](.*)['"]/.exec(line)?.[1]);
  const index = names.findIndex((name) => name !== undefined && name !== SAFE && !learner.exists(name));
  if (index === -1) return;
  const isBlank = names[index]?.includes('NAME HERE');
  fail({
    message: isBlank
      ? 'index.js does not name your dependency yet.'
      : `index.js loads "${names[index]}", but your dependency is "${SAFE}".`,
    fix: "Write the package's whole name between the quotes, with no version, and save the file.",
    file: 'index.js',
    line: index + 1,
  });
}

task(1, 'the package that is safe to use is installed', (t, learner) => {
  const manifest = readManifest(learner);
  for (const [name, why] of Object.entries(UNSAFE)) {
    t.notOk(declaredDependency(manifest, name), `${name} ${why}.`, {
      fix: `Run \`npm uninstall ${name}\`. Look at the others with \`npm view\`.`,
    });
  }
  t.ok(
    declaredDependency(manifest, SAFE),
    'package.json lists none of the three `@practice` packages for workdays.',
    {
      fix: 'Run `npm search workdays` in the lesson folder, then `npm view` with each name. Install your choice, without `-g`.',
    },
  );
  needPackage(learner, SAFE, { as: 'runtime' });
});

task(2, 'its range accepts later 1.x versions, but not 2', async (t, learner) => {
  const { section = '', range = '' } = declaredDependency(readManifest(learner), SAFE) ?? {};
  const place = locateField(learner, section, SAFE);
  for (const version of ['2.0.0', '2.7.1', '3.0.0']) {
    t.notOk(
      await rangeAccepts(range, version),
      `The range "${range}" accepts ${version}, which breaks index.js.`,
      {
        fix: `Ask for version 1: \`npm install ${SAFE}@1\`.`,
        ...place,
      },
    );
  }
  for (const version of ['1.2.0', '1.2.1', '1.3.0', '1.99.5']) {
    t.ok(await rangeAccepts(range, version), `The range "${range}" does not accept ${version}.`, {
      fix: 'The newest 1.x version is 1.2.0. Put `^` in front of that number, then run `npm install`.',
      ...place,
    });
  }
});

task(3, 'the tool is a dev dependency', (_, learner) => needPackage(learner, TOOL, { as: 'dev' }), {
  after: 0,
});

task(4, 'the module works after npm ci --omit=dev', async (t, learner) => {
  needName(learner);
  const copy = learner.copy({ clean: true });
  await installClean(copy, { omitDev: true });
  const advice = {
    fix: "Change only the name in the first line of index.js. The package's `formatHours` does the work.",
  };
  t.equal(
    await describeTask(copy, 'Painting', 27),
    'Painting takes 3d 3h',
    "describeTask('Painting', 27)",
    advice,
  );
  // A module that does the work by itself would give the same answer.
  copy.remove('node_modules');
  const alone = await copy.node(['try.mjs']);
  t.notOk(alone.ok, `index.js does not use ${SAFE}.`, advice);
});

demo(async (learner) => {
  needName(learner);
  console.log(await describeTask(learner, 'Writing the tests', 20));
});
