import test from 'tape';
import { initials } from '../index.js';

test('initials gives the capital first letter of each word', (t) => {
  t.equal(initials('as soon as possible'), 'ASAP');
  t.end();
});
