import { temporaryDir } from '../support/isolate.js';
import fs from 'node:fs';
import fc from 'fast-check';
import test from 'tape';
import { writeAtomically } from '../../src/common/files.ts';
import {
  progressFile,
  readProgress,
  recordResult,
  statusOf,
  updateProgress,
} from '../../src/workspace/progress.ts';

const SEEDED = { seed: 20_261_222, numRuns: 40 };
const IDS = ['a', 'b', 'constructor'];

const newPlace = () => {
  const notices = [];
  return { root: temporaryDir(), notices, notify: (notice) => notices.push(notice) };
};

const result = fc
  .record({
    lesson: fc.constantFrom(...IDS),
    status: fc.constantFrom('pass', 'fail', 'error'),
    name: fc.string(),
  })
  .map(({ name, ...rest }) => ({
    ...rest,
    checks: [{ task: 1, name, status: rest.status === 'error' ? 'skip' : rest.status }],
  }));

async function holds(t, name, ...property) {
  const outcome = await fc.check(fc.asyncProperty(...property), SEEDED);
  t.notOk(outcome.failed, outcome.failed ? fc.defaultReportMessage(outcome) : name);
}

test('the progress store', async (t) => {
  await holds(
    t,
    'results stored at the same time all count, in any order',
    fc.array(result, { maxLength: 8 }),
    async (results) => {
      const place = newPlace();
      await Promise.all(
        results.map((each) => updateProgress(place, (progress) => recordResult(progress, each, true))),
      );
      const progress = await readProgress(place);
      return IDS.every((id) => {
        const had = (status) => results.some((each) => each.lesson === id && each.status === status);
        return statusOf(progress, { id }) === (had('pass') ? 'done' : had('fail') ? 'started' : 'todo');
      });
    },
  );

  const whole = JSON.stringify({
    version: 1,
    lessons: { a: { status: 'done', attempts: 1, hints: {}, usedSolution: false } },
  });
  const damage = fc.oneof(
    fc.nat(whole.length - 1).map((length) => whole.slice(0, length)),
    fc.string({ unit: 'binary' }),
    fc.jsonValue().map((value) => JSON.stringify({ version: 1, lessons: { a: value } })),
  );
  await holds(t, 'any damage is kept aside, byte for byte, and named', damage, async (text) => {
    const place = newPlace();
    writeAtomically(progressFile(place.root), text);
    const { lessons } = await readProgress(place);
    const [, kept] = /kept as (.*)\. Your/.exec(place.notices[0].message);
    return Object.keys(lessons).length === 0 && fs.readFileSync(kept, 'utf8') === text;
  });

  const place = newPlace();
  writeAtomically(progressFile(place.root), JSON.stringify({ ...JSON.parse(whole), later: true }));
  const progress = await updateProgress(place, (each) => (each.current = 'b'));
  t.deepEqual(
    [progress.later, progress.lessons.a.status],
    [true, 'done'],
    'unknown fields and lessons are kept',
  );
});
