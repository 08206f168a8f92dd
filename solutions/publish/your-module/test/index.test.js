import assert from 'node:assert/strict';
import test from 'node:test';
import { slug } from '../index.js';

test('joins words with hyphens', () => {
  assert.equal(slug('Hello, World!'), 'hello-world');
});

test('drops accents', () => {
  assert.equal(slug('Crème brûlée'), 'creme-brulee');
});

test('gives nothing for a title with no words', () => {
  assert.equal(slug(' ?! '), '');
});
