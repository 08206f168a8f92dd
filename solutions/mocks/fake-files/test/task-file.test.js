import test from 'tape';
import { memfs } from 'memfs';
import { loadTasks, saveTasks } from '../lib/task-file.js';

const tasks = [
  { name: 'paint', times: [1, 4, 13] },
  { name: 'roof', times: [2, 5, 20] },
];

const file = '/house/plan.json';

test('loads every task', (t) => {
  const { fs } = memfs({ [file]: JSON.stringify(tasks) });
  t.deepEqual(loadTasks(file, fs), tasks);
  t.end();
});

test('a missing file holds no tasks', (t) => {
  t.deepEqual(loadTasks(file, memfs().fs), []);
  t.end();
});

test('broken JSON is reported with its file', (t) => {
  const { fs } = memfs({ [file]: '[{' });
  t.throws(() => loadTasks(file, fs), /plan\.json/);
  t.end();
});

test('saving creates the folder', (t) => {
  const { fs } = memfs();
  saveTasks(file, tasks, fs);
  t.deepEqual(JSON.parse(fs.readFileSync(file, 'utf8')), tasks);
  t.end();
});

test('saving replaces the old tasks', (t) => {
  const { fs } = memfs({ [file]: '[{ "name": "old" }]' });
  saveTasks(file, tasks, fs);
  t.deepEqual(loadTasks(file, fs), tasks);
  t.end();
});
