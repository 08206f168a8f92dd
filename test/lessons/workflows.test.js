/** actionlint, which shares no code with our runner, must accept every workflow that the course calls right. */
import { has, projectRoot, run, temporaryDir, writeFiles } from '../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { builtInCourse } from '../../src/course/store.ts';
import { readAnswers } from '../support/answers.js';

const course = builtInCourse();
const isWorkflow = (file) => file.startsWith('.github/workflows/');

function workflowsAfter({ base = 'starter', steps = [] }, content) {
  const files = { ...content[base].files };
  for (const { write, replace, remove } of steps) {
    Object.assign(files, write);
    if (replace && isWorkflow(replace.file))
      files[replace.file] = files[replace.file].replace(replace.from, () => replace.to);
    for (const file of [remove ?? []].flat()) delete files[file];
  }
  return Object.fromEntries(Object.entries(files).filter(([file]) => isWorkflow(file)));
}

function workflowsInText({ chapter, id }) {
  const text = fs
    .readFileSync(path.join(projectRoot, 'lessons', chapter, id, 'lesson.md'), 'utf8')
    .replace(/\{\{facts\.(\w+)\}\}/g, (_, name) => [course.facts[name]].flat().join(', '));
  const blocks = [...text.matchAll(/^```yaml.*\n([^]*?)^```/gm)].map((match) => match[1]);
  const whole = blocks.filter((block) => /^jobs:/m.test(block));
  return Object.fromEntries(whole.map((block, index) => [`.github/workflows/${index}.yml`, block]));
}

function rightWorkflows(lesson) {
  const content = course.content(lesson);
  const hasAnswers = fs.existsSync(path.join(projectRoot, 'test', 'answers', lesson.id, 'right.yml'));
  const answers = [
    { name: 'the starter' },
    { name: 'the solution', base: 'solution' },
    ...(hasAnswers ? readAnswers(lesson.id, 'right') : []),
  ];
  return [
    ['the text', workflowsInText(lesson)],
    ...answers.map((answer) => [answer.name, workflowsAfter(answer, content)]),
  ]
    .filter(([, files]) => Object.keys(files).length > 0)
    .map(([name, files]) => [`${lesson.id}: ${name}`, files]);
}

async function actionlint(files) {
  const cwd = temporaryDir();
  writeFiles(cwd, { ...files, '.git/HEAD': '' });
  const { exitCode, all } = await run('actionlint', ['-oneline', '-shellcheck=', '-pyflakes='], { cwd });
  return { exitCode, all };
}

test('actionlint accepts the workflows of the texts, the solutions and the right answers', async (t) => {
  if (!has(t, 'actionlint')) return;
  const all = course.lessons.flatMap(rightWorkflows);
  t.ok(all.length >= 20, 'the workflows were found');
  for (const [name, files] of all) t.deepEqual(await actionlint(files), { exitCode: 0, all: '' }, name);
  t.equal(
    (await actionlint({ '.github/workflows/ci.yml': 'on: psuh\n' })).exitCode,
    1,
    'it refuses a wrong one',
  );
});
