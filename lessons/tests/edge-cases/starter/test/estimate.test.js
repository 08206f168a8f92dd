import test from 'tape';
import { estimate } from '../index.js';

test('estimates ordinary times', (t) => {
  t.deepEqual(estimate(1, 4, 13), { expected: 5, deviation: 2 });
  t.end();
});
