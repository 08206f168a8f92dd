import test from 'tape';
import { median } from '../lib/median.js';

test('gives the middle of an odd count', (t) => {
  t.equal(median([8, 1, 3]), 3);
  t.end();
});
