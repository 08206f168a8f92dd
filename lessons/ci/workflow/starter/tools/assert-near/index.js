// A tiny dev dependency. It is kept in this repository,
// so npm can install it with no network.
import assert from 'node:assert/strict';

export function assertNear(actual, expected) {
  const isNear = Math.abs(actual - expected) < 1e-9;
  assert.ok(isNear, `${actual} should be ${expected}`);
}
