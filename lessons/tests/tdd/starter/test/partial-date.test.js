import test from 'tape';
import { parsePartialDate } from '../lib/partial-date.js';

// Write your first test here.
