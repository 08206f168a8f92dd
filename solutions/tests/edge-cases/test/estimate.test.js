import test from 'tape';
import { estimate } from '../index.js';

test('estimates ordinary times', (t) => {
  t.deepEqual(estimate(1, 4, 13), { expected: 5, deviation: 2 });
  t.end();
});

test('refuses anything but finite numbers', (t) => {
  t.throws(() => estimate(1, '4', 13), TypeError, 'text');
  t.throws(() => estimate(1, 4), TypeError, 'a missing time');
  t.throws(() => estimate(NaN, 4, 13), TypeError, 'NaN');
  t.throws(() => estimate(1, 4, Infinity), TypeError, 'Infinity');
  t.end();
});

test('refuses times that are out of range', (t) => {
  t.throws(() => estimate(-1, 4, 13), RangeError, 'negative');
  t.throws(() => estimate(5, 4, 13), RangeError, 'optimistic too high');
  t.throws(() => estimate(1, 14, 13), RangeError, 'likely too high');
  t.end();
});

test('accepts times on the boundaries', (t) => {
  t.deepEqual(estimate(0, 3, 6), { expected: 3, deviation: 1 });
  t.deepEqual(estimate(4, 4, 4), { expected: 4, deviation: 0 });
  t.end();
});

test('accepts fractions, and does not round', (t) => {
  const { expected, deviation } = estimate(0.5, 1, 2.5);
  t.ok(Math.abs(expected - 7 / 6) < 1e-9, 'expected');
  t.ok(Math.abs(deviation - 2 / 6) < 1e-9, 'deviation');
  t.end();
});
