import test from 'tape';
import nock from 'nock';
import { fetchHolidays } from '../lib/holidays.js';

const SERVER = 'https://holidays.example.com';

nock.disableNetConnect();

test('gives the dates of the holidays', async (t) => {
  nock(SERVER)
    .get('/2030/NZ')
    .reply(200, [
      { date: '2030-01-01', name: 'New Year' },
      { date: '2030-02-06', name: 'Waitangi Day' },
    ]);
  const dates = await fetchHolidays('NZ', 2030);
  t.deepEqual(dates, ['2030-01-01', '2030-02-06']);
});

test('rejects when the server fails', async (t) => {
  nock(SERVER).get('/2030/KE').reply(500);
  try {
    await fetchHolidays('KE', 2030);
    t.fail('a failure should reject');
  } catch (error) {
    t.match(error.message, /500/);
  }
});

test('rejects when the server is too slow', async (t) => {
  nock(SERVER).get('/2030/PE').delay(200).reply(200, []);
  try {
    await fetchHolidays('PE', 2030, 20);
    t.fail('a slow answer should reject');
  } catch (error) {
    t.match(error.message, /timed out/);
  }
});
