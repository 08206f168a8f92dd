import test from 'tape';
import sinon from 'sinon';
import { daysUntil, remindTomorrow } from '../lib/deadline.js';
import { realOffice } from '../lib/office.js';

const DAY = 24 * 60 * 60 * 1000;
const task = { name: 'paint', owner: 'painter@example.com' };

// Write your tests here.
