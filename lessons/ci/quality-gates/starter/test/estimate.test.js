import assert from 'node:assert/strict';
import test from 'node:test';
import { estimate } from '../index.js';

test('expected counts the likely time four times', () => {
  assert.equal(estimate(1, 4, 13).expected, 5);
});

test('deviation is a sixth of the range', () => {
  assert.equal(estimate(1, 4, 13).deviation, 2);
});

test('bad times are refused', () => {
  assert.throws(() => estimate('1', 2, 3), TypeError);
  assert.throws(() => estimate(-1, 2, 3), RangeError);
  assert.throws(() => estimate(3, 2, 1), RangeError);
});
