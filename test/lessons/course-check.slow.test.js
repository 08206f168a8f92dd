import { temporaryDir, workshop } from '../support/workshop.js';
import test from 'tape';
import { builtInCourse } from '../../src/course/store.ts';

test('course check proves every lesson of the built-in course', async (t) => {
  const { exitCode, all } = await workshop(['course', 'check'], { cwd: temporaryDir() });
  if (exitCode !== 0) console.log(all.replace(/^/gm, '# '));
  const lines = all.split('\n');
  for (const { id } of builtInCourse().lessons) t.ok(lines.includes(`✔ ${id}`), `${id} is proved`);
  t.equal(exitCode, 0);
});
