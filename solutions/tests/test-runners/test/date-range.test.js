import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formatRange } from '../lib/date-range.js';

describe('formatRange', () => {
  it('shows one day once', () => {
    assert.equal(formatRange('2027-03-03', '2027-03-03'), '3 March 2027');
  });

  it('shows a shared month once', () => {
    assert.equal(formatRange('2027-03-03', '2027-03-07'), '3 to 7 March 2027');
  });

  it('shows a shared year once', () => {
    const text = formatRange('2027-03-28', '2027-04-02');
    assert.equal(text, '28 March to 2 April 2027');
  });

  it('shows both years when they differ', () => {
    const text = formatRange('2026-12-30', '2027-01-02');
    assert.equal(text, '30 December 2026 to 2 January 2027');
  });

  it('refuses an end before the start', () => {
    assert.throws(() => formatRange('2027-03-07', '2027-03-03'), RangeError);
  });

  it.todo('speaks other languages');
});
