import test from 'tape';
import { report } from '../lib/report.js';

test('describes a task', (t) => {
  const text = report({ name: 'Design' }, [1, 4, 13]);
  t.equal(text, 'Design: 5 days, give or take 2');
  t.end();
});
