import test from 'tape';
import { median } from '../lib/median.js';

test('gives the middle of an odd count', (t) => {
  t.equal(median([8, 1, 3]), 3);
  t.end();
});

test('averages the two middle values of an even count', (t) => {
  t.equal(median([4, 1, 2, 9]), 3);
  t.end();
});

test('refuses an empty list', (t) => {
  t.throws(() => median([]), RangeError);
  t.end();
});

test('sorts by size, not as text', (t) => {
  t.equal(median([2, 9, 10]), 9);
  t.end();
});
