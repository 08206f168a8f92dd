import test from 'tape';
import { warnIfLate } from '../lib/warn.js';

// It is expected to take 5 days.
const task = {
  name: 'paint',
  owner: 'painter@example.com',
  times: [1, 4, 13],
};

// Write your tests here.
