import test from 'tape';
import { estimate, toDays } from '../index.js';

test('estimate follows both formulas', (t) => {
  t.deepEqual(estimate(1, 4, 13), { expected: 5, deviation: 2 });
  t.end();
});

test('a working week has five days', (t) => {
  t.equal(toDays(2, 'week'), 10);
  t.end();
});
