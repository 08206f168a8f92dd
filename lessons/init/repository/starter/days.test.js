import assert from 'node:assert/strict';
import { toDays } from '../lib/days.js';

assert.equal(toDays(20), 2.5);
console.log('The test passed.');
