import { temporaryDir, workshop, writeFiles } from '../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { scanTree } from '../../src/common/tree.ts';

const CHECK = `task(1, 'doubles', async (t, learner) => t.equal((await learner.import('index.mjs')).double(4), 8));`;
const SOLVED = 'export const double = (n) => n * 2;\n';
const HINTS = '1. a\n2. b\n3. c\n';
const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

/** A sound lesson, but for what is given. Its text starts on line 7. */
function lesson(id, parts = {}) {
  const { chapter = 'one', front = '', text = '', tasks = 1, checks = CHECK, hints = HINTS } = parts;
  const numbers = Array.from({ length: tasks }, (_, index) => index + 1);
  const within = (dir, files) => Object.entries(files).map(([name, content]) => [`${dir}/${name}`, content]);
  return Object.fromEntries([
    ...within(`lessons/${chapter}/${id}`, {
      'lesson.md': `---\ntitle: T\norder: 1\nminutes: 1\n${front}\n---\n${text}\n## Tasks\n\n${numbers.map((n) => `${n}. Do it.\n`).join('')}`,
      'hints.md': numbers.map((n) => `## Task ${n}\n\n${hints}\n`).join(''),
      'checks.ts': `import { cannotJudge, task } from 'module-workshop/kit';\n${checks}\n`,
    }),
    ...within(`lessons/${chapter}/${id}/starter`, { 'index.mjs': '', ...parts.starter }),
    ...within(`solutions/${chapter}/${id}`, { 'index.mjs': SOLVED, ...parts.solution }),
  ]);
}

function course(...lessons) {
  const dir = temporaryDir('course');
  const chapters = ['one', 'two'].map((id) => ({ id, title: id }));
  const manifest = JSON.stringify({ version: 1, id: 'tiny', title: 'Tiny', chapters });
  writeFiles(dir, Object.assign({ 'course.json': manifest }, ...lessons));
  return dir;
}

const stamps = (dir) => scanTree(dir).map(({ path, stats }) => `${path} ${stats.mtimeMs}`);

const SOUND_TEXT = [
  block('json file=data.json', '{ "n": 3 }'),
  block('js file=lib/half.js', 'export const half = (n) => n / 2;'),
  block(
    'js',
    `import fs from 'node:fs';
import { half } from './lib/half.js';
import { double } from '../index.mjs';
console.log(double(half(5))); // => 5
console.log(JSON.parse(fs.readFileSync('data.json')));`,
  ),
  block('output', '{ n: 3 }'),
  block('js file=old.cjs', `console.log(typeof require); // => function`),
  block('js fails', `throw new Error('meant');`),
  block('js file=args.js run="node args.js \'two words\'"', 'console.log(process.argv[2]); // => two words'),
  block('yaml', 'on: [push]'),
  block('sh', 'not run at all'),
].join('\n');

test('a sound course passes, from its own folder, and nothing is left or changed', async (t) => {
  const dir = course(lesson('sound', { text: SOUND_TEXT, front: 'open: index.mjs' }));
  const [before, tmp] = [stamps(dir), temporaryDir()];
  const { exitCode, all } = await workshop(['course', 'check'], {
    cwd: dir,
    env: { TMPDIR: tmp, TEMP: tmp },
  });
  t.equal(all, '✔ sound\n\n1 of 1 lesson proved.');
  t.equal(exitCode, 0);
  t.deepEqual(stamps(dir), before, 'the course folder is untouched');
  t.deepEqual(
    fs.readdirSync(tmp).filter((name) => name.startsWith('module-workshop-run')),
    [],
    'the workspace is removed',
  );
});

/** By lesson id: its parts, the place that must be named within its folder, and what must be said. */
const MISTAKES = {
  passes: [{ starter: { 'index.mjs': SOLVED } }, 'starter', /already passes/],
  unsolved: [
    { solution: { 'index.mjs': 'export const double = (n) => n;' } },
    '',
    /fails task 1[^]*but was 4/,
  ],
  unchecked: [{ tasks: 2 }, 'checks.ts', /Task 2 has no check/],
  stray: [{ checks: `${CHECK}\ntask(3, 'extra', () => {});` }, 'checks.ts', /"extra" is for task 3/],
  twice: [{ checks: CHECK + CHECK }, 'checks.ts', /More than one check is named "doubles"/],
  empty: [{ checks: '' }, 'checks.ts', /declares no check/],
  crash: [{ checks: `task(1, 'x', () => missing());` }, 'checks.ts:2', /crash on the starter.*missing/],
  open: [{ front: 'open: main.js' }, 'lesson.md', /`?open`? names main\.js/],
  unbuilt: [{ starter: { 'commands.txt': 'node gone.js' } }, 'starter/commands.txt', /gone\.js`? failed/],
  command: [{ solution: { 'commands.txt': 'node gone.js' } }, 'commands.txt', /gone\.js`? failed/],
  claim: [{ text: block('js', '\nconsole.log(15); // => 5') }, 'lesson.md:9', /claims +5\n.*prints +15/],
  output: [{ text: block('js', 'console.log(1, 2);') + block('output', '2 1') }, 'lesson.md:11', /not print/],
  throws: [{ text: block('js', '\ngreet();') }, 'lesson.md:9', /greet is not defined/],
  succeeds: [{ text: block('js fails', '1;') }, 'lesson.md:7', /but it succeeds/],
  syntax: [{ text: block('js', 'const = 1;') }, 'lesson.md:8', /not valid JavaScript/],
  json: [{ text: block('json', '"main": "a.js"') }, 'lesson.md:7', /not valid JSON/],
  yaml: [{ text: block('yaml', 'a: 1\na: 2') }, 'lesson.md:9', /not valid YAML/],
  orphan: [{ text: block('output', '5') }, 'lesson.md:7', /follows no example/],
  attribute: [{ text: block('js fail', '1;') }, 'lesson.md:7', /fail`? is not known/],
  outside: [{ text: block('js file=../index.mjs', '1;') }, 'lesson.md:7', /cannot name an example/],
  hint: [{ hints: `${HINTS}\n   \`\`\`js\n   if (\n   \`\`\`\n` }, 'hints.md:\\d+', /not valid JavaScript/],
};

test('each kind of mistake is named with its file', async (t) => {
  const dir = course(lesson('sound'), ...Object.entries(MISTAKES).map(([id, [parts]]) => lesson(id, parts)));
  const { exitCode, stdout } = await workshop(['course', 'check', dir]);
  const reports = stdout.split('\n\n✘ ').slice(1);
  for (const [id, [, place, says]] of Object.entries(MISTAKES)) {
    const head = new RegExp(`^(lessons|solutions)/one/${id}/?${place}\\n`);
    t.match(reports.find((report) => head.test(report)) ?? stdout.replace(says, ''), says, id);
  }
  t.match(stdout, /^✔ sound$/m, 'a sound lesson among them is proved');
  t.match(stdout, new RegExp(`^1 of ${Object.keys(MISTAKES).length + 1} lessons proved`, 'm'));
  t.equal(exitCode, 1);
});

test('mistakes that keep a course from loading exit 1 too', async (t) => {
  const cases = [
    [[lesson('a', { front: 'colour: red' })], /lessons\/one\/a\/lesson\.md\n.*colour.*\n.*The fields are/],
    [[lesson('a'), lesson('a', { chapter: 'two' })], /lessons\/two\/a\n.*duplicate/],
    [[lesson('a', { front: 'from: a' })], /lessons\/one\/a\/lesson\.md\n.*builds on itself/],
    [[lesson('a', { hints: '1. only one\n' })], /lessons\/one\/a\/hints\.md\n.*needs 3 hints/],
  ];
  for (const [lessons, says] of cases) {
    const { exitCode, stdout } = await workshop(['course', 'check', course(...lessons)]);
    t.match(stdout, says);
    t.equal(exitCode, 1);
  }
});

test('--only takes lessons and chapters', async (t) => {
  const dir = course(lesson('a'), lesson('broken', { tasks: 2 }), lesson('b', { chapter: 'two' }));
  const { exitCode, stdout } = await workshop(['course', 'check', dir, '--only', 'Two, a']);
  t.deepEqual([exitCode, stdout], [0, '✔ a\n✔ b\n\n2 of 2 lessons proved.']);
  const typo = await workshop(['course', 'check', dir, '--only', 'brokn']);
  t.match(typo.stderr, /Did you mean "broken"/);
  t.equal(typo.exitCode, 2);
});

test('what is no fault of the course exits 2', async (t) => {
  const lacking = lesson('a', { checks: `task(1, 'x', () => cannotJudge({ message: 'No printer.' }));` });
  const cases = [
    [path.join(temporaryDir(), 'gone'), /There is no folder/],
    [temporaryDir(), /holds no course/],
    [course(lacking), /could not be judged\. No printer/],
  ];
  for (const [dir, says] of cases) {
    const { exitCode, all } = await workshop(['course', 'check', dir]);
    t.match(all, says);
    t.equal(exitCode, 2);
  }
});
