import test from 'tape';
import nock from 'nock';
import { fetchHolidays } from '../lib/holidays.js';

const SERVER = 'https://holidays.example.com';

nock.disableNetConnect();

// Write your tests here.
