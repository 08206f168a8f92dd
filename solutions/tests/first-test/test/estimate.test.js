import test from 'tape';
import { estimate } from '../index.js';

test('expected counts the likely time four times', (t) => {
  t.equal(estimate(1, 4, 13).expected, 5);
  t.equal(estimate(2, 5, 20).expected, 7);
  t.end();
});

test('deviation is a sixth of the range', (t) => {
  t.equal(estimate(1, 4, 13).deviation, 2);
  t.equal(estimate(2, 5, 20).deviation, 3);
  t.end();
});
