import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import {
  type Folder,
  demo,
  explainRun,
  fail,
  locateField,
  once,
  pack,
  readManifest,
  show,
  task,
} from 'module-workshop/kit';

const NAME = 'task-estimate';
const PLAYGROUND = 'playground/try.js';

/** What a pattern in `exports` could stand for, to reach the internal file. */
const INTERNAL = ['lib/check-times.js', 'lib/check-times', 'check-times.js', 'check-times'];

/** Prints a mark in the place of a plan's `expected`, to show that this is what the playground prints. */
const MARK_EXPECTED = `
import { Plan } from '${NAME}/plan';
const { get } = Object.getOwnPropertyDescriptor(Plan.prototype, 'expected') ?? {};
Object.defineProperty(Plan.prototype, 'expected', { get() { return get?.call(this) === 0 ? 0 : 731; } });
`;

const install = once(async (learner: Folder) => (await pack(learner)).install());

/** Fails the check unless a user gets `name` from `specifier`, and `use` gives 7 with it. */
async function needExport(learner: Folder, specifier: string, name: string, use: string): Promise<void> {
  const user = await install(learner);
  const found = await user.evaluate<{ names: string[]; result: unknown }>(
    specifier,
    `(m) => ({ names: Object.keys(m), result: m.${name} && ${use} })`,
  );
  if (!found.ok) fail(found.problem);
  if (!found.value.names.includes(name)) {
    fail({
      message: `A user who imports \`${specifier}\` gets ${show(found.value.names)}, but no \`${name}\`.`,
      fix: `In \`exports\`, point that entry at the file that exports \`${name}\`.`,
      ...locateField(learner, 'exports'),
    });
  }
  if (Math.abs(Number(found.value.result) - 7) < 1e-9) return;
  fail({
    message: `The \`${name}\` that users get no longer works: for the times 3, 6 and 15, \`expected\``,
    expected: '7',
    actual: show(found.value.result),
    fix: 'Leave the code as it was. This lesson changes only package.json and the playground.',
  });
}

function holdsExports(learner: Folder, tarball: string): boolean {
  try {
    return gunzipSync(fs.readFileSync(learner.path(tarball))).includes('"exports"');
  } catch {
    return false;
  }
}

task(1, 'users can import estimate from task-estimate', async (t, learner) => {
  const manifest = readManifest(learner);
  t.equal(manifest.name, NAME, 'The `name` in package.json', {
    fix: 'Keep the name in this lesson.',
    ...locateField(learner, 'name'),
  });
  t.ok(manifest.exports, 'package.json has no `exports` field yet.', {
    fix: 'Add `"exports": { … }`, beside `main`, with an entry for `"."`.',
  });
  await needExport(learner, NAME, 'estimate', 'm.estimate(3, 6, 15).expected');
});

task(1, 'lib/check-times.js is hidden', async (t, learner) => {
  const user = await install(learner);
  const subpaths = Object.keys(Object(readManifest(learner).exports)).filter((key) => key.startsWith('.'));
  const tries = ['.', ...subpaths].flatMap((key) =>
    INTERNAL.map((path) => NAME + key.slice(1).replace('*', path)),
  );
  for (const specifier of new Set(tries)) {
    const found = await user.evaluate(specifier, `(m) => 'checkTimes' in m`);
    t.notOk(found.ok && found.value, `Users can import the internal \`checkTimes\` from \`${specifier}\`.`, {
      fix: 'List only the public files in `exports`, and do not export `checkTimes` from them. Your own files can still import it by its path.',
      ...locateField(learner, 'exports'),
    });
  }
});

task(2, 'users can import Plan from task-estimate/plan', (_, learner) =>
  needExport(learner, `${NAME}/plan`, 'Plan', "m.Plan.from('Shed', [['Walls', 3, 6, 15]]).expected"),
);

task(3, 'npm pack has made a tarball', (t, learner) => {
  const tarballs = learner.list().filter((file) => /^[^/]+\.tgz$/.test(file));
  t.ok(tarballs.length > 0, 'There is no tarball in the lesson folder yet.', {
    fix: 'Run `npm pack` in the lesson folder, without `--dry-run`.',
  });
  t.ok(
    tarballs.some((file) => holdsExports(learner, file)),
    `${tarballs[0]} does not hold your package.json with \`exports\`.`,
    {
      fix: 'A tarball does not change when your files do. Run `npm pack` again.',
    },
  );
});

task(4, 'the playground uses Plan as a user would', async (t, learner) => {
  const { folder } = await install(learner);
  const lines = learner.read(PLAYGROUND).split('\n');
  const reachesIn = lines.findIndex((line) => /^[^/]*['"]\.\.\//.test(line));
  t.ok(reachesIn < 0, `${PLAYGROUND} reaches into your package by a path. Your users cannot do that.`, {
    fix: `Import it as a user would: from \`'${NAME}'\` or \`'${NAME}/plan'\`.`,
    file: PLAYGROUND,
    line: reachesIn + 1,
  });
  learner.need('playground/package.json');
  for (const file of learner.list().filter((each) => /^playground\/.*\.([cm]?js|json)$/.test(each))) {
    fs.cpSync(learner.path(file), folder.path(file));
  }
  folder.write('mark.mjs', MARK_EXPECTED);
  const ran = await folder.node(['--import', './mark.mjs', PLAYGROUND]);
  if (!ran.ok) fail(await explainRun({ ...ran, command: 'node try.js' }, folder));
  t.match(ran.output, /731/, `${PLAYGROUND} does not print the \`expected\` of a plan with a task in it.`, {
    fix: `Import \`Plan\` from \`'${NAME}/plan'\`, make a plan, call \`add\`, then \`console.log(plan.expected)\`.`,
    file: PLAYGROUND,
  });
});

demo(async (learner) => {
  const tarball = await pack(learner);
  console.log(`The tarball holds: ${tarball.files.join(', ')}\nIn a project that has installed it:`);
  const user = await tarball.install();
  for (const specifier of [NAME, `${NAME}/plan`, `${NAME}/lib/check-times.js`]) {
    const found = await user.evaluate(specifier);
    console.log(
      `  ${specifier}`,
      found.ok ? `exports ${show(found.value)}` : `cannot be imported (${found.code ?? 'it throws'})`,
    );
  }
});
