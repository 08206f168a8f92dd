import { type Bug, demo, needPackage, plantBugs, task, watchRealWorld } from 'module-workshop/kit';
import { expectIsolated } from '../isolated.ts';

const ON_ERROR = 'throw new Error(`The server answered ${response.status}`);';
const ON_TIMEOUT = "throw new Error('The request timed out', { cause: error });";

const IN_SUCCESS: Bug[] = [
  {
    when: 'the names are returned in place of the dates',
    replace: { 'holiday.date': 'holiday.name' },
    fix: 'Reply with a list of holidays, `await` the result, and compare it with `t.deepEqual`.',
  },
  {
    when: 'only the first holiday is returned',
    replace: { 'holidays.map': 'holidays.slice(0, 1).map' },
    fix: 'Reply with two or more holidays, and compare the whole list.',
  },
  {
    when: 'the request goes to the wrong address',
    replace: { '${year}/${country}': '${country}/${year}' },
    fix: "Prepare the answer for the exact path, as in `.get('/2030/NZ')`.",
  },
];

const IN_FAILURE: Bug[] = [
  {
    when: 'status 500 gives an empty list, with no error',
    replace: { [ON_ERROR]: 'return [];' },
    fix: 'Reply with 500. Put `t.fail(…)` after the `await`, so that the test fails when nothing is thrown.',
  },
  {
    when: 'the error does not say which status it was',
    replace: { [ON_ERROR]: "throw new Error('The server answered badly');" },
    fix: 'In the `catch`, check that `error.message` has 500 in it.',
  },
];

const IN_TIMEOUT: Bug[] = [
  {
    when: 'a slow server gives an empty list, with no error',
    replace: { [ON_TIMEOUT]: 'return [];' },
    fix: 'Delay an answer for longer than the limit that you pass. Put `t.fail(…)` after the `await`.',
  },
  {
    when: 'the error for a slow server does not say `timed out`',
    replace: { [ON_TIMEOUT]: "throw new Error('The request failed');" },
    fix: 'In the `catch`, check that `error.message` has `timed out` in it.',
  },
  {
    when: 'the time limit that you pass is ignored',
    replace: { 'timeout(limitMs)': 'timeout(60000)' },
    fix: 'Pass a short limit, and let the server give a good answer after a longer delay.',
  },
];

const ADDRESS =
  "Before each call, prepare one answer with `nock('https://holidays.example.com')`. Its path has the year, then the country, as in `.get('/2030/NZ')`.";

const module = ['lib/holidays.js'];
const world = watchRealWorld({ module, advice: { network: ADDRESS } });
const tests = plantBugs({
  module,
  testFile: 'test/holidays.test.js',
  bugs: [...IN_SUCCESS, ...IN_FAILURE, ...IN_TIMEOUT],
  preload: world.preload,
});

task(1, 'nock is a development dependency', (_, learner) => needPackage(learner, 'nock@14', { as: 'dev' }));

task(2, 'your tests pass, with no network', (_, learner) =>
  expectIsolated(tests, world, learner, [
    [
      /but was \[ undefined/,
      'Reply as the real server does: with a list of objects, each of which has a `date`.',
    ],
    [/No match for request|Disallowed net connect/, `nock has no answer for this request. ${ADDRESS}`],
    [
      /Unexpected end of JSON|map is not a function/,
      'With status 200, the server sends a list. Give it to `reply`, as in `.reply(200, [])`. A slow answer needs a delay that is longer than the limit.',
    ],
    [
      /fails on the correct module[^]*t\.fail\(/,
      'The call did not reject. It needs an answer with an error status, or a delay that is longer than the limit, which is the third argument.',
    ],
    [
      /still running after/,
      'A delay is real time. Pass a short limit, such as 20, and keep the delay well under a second.',
    ],
  ]),
);
task(2, 'they catch mistakes in a good answer', (_, learner) => tests.expectCaught(learner, IN_SUCCESS));
task(3, 'they catch mistakes when the server fails', (_, learner) => tests.expectCaught(learner, IN_FAILURE));
task(4, 'they catch mistakes when the server is slow', (_, learner) =>
  tests.expectCaught(learner, IN_TIMEOUT),
);

demo((learner) => tests.show(learner));
