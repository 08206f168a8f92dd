import test from 'tape';
import { loadTasks, totalTime } from '../lib/task-file.js';

// npm test runs in the lesson folder, so the path starts there.
const FIXTURE = 'test/fixtures/tasks.json';

test('loadTasks gives every task', async (t) => {
  t.deepEqual(await loadTasks(FIXTURE), [
    { name: 'Design', expected: 5 },
    { name: 'Build', expected: 7 },
  ]);
});

test('loadTasks rejects for a missing file', async (t) => {
  try {
    await loadTasks('missing.json');
    t.fail('it should have rejected');
  } catch (error) {
    t.equal(error.code, 'ENOENT');
  }
});

test('totalTime adds up the expected times', (t) => {
  t.plan(2);
  totalTime(FIXTURE, (error, total) => {
    t.error(error);
    t.equal(total, 12);
  });
});

test('totalTime passes on the error for a missing file', (t) => {
  t.plan(1);
  totalTime('missing.json', (error) => {
    t.equal(error.code, 'ENOENT');
  });
});
