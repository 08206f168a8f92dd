import { type Folder, demo, loadSchema, needPackage, once, plantBugs, task } from 'module-workshop/kit';
import { DATA, checkRecords } from './records.ts';

const GOOD = { date: '2031-02-06', name: 'Waitangi Day', country: 'NZ' };
const MORE_GOOD = [
  { date: '1999-12-31', name: "Réveillon (New Year's Eve), 2nd half", country: 'CH' },
  { country: 'KR', name: '설날', date: '2028-01-27' },
];

const ANCHORS = 'Start the `pattern` with `^` and end it with `$`, or it can match just a part of the text.';
const REQUIRED = 'List all three fields in `required`, next to `properties`.';

/** What is wrong, how the record differs from a good one, and the advice. */
const BAD: [string, object, string][] = [
  ['no date', { date: undefined }, REQUIRED],
  ['no name', { name: undefined }, REQUIRED],
  ['no country', { country: undefined }, REQUIRED],
  ['an extra field', { notes: 'Shops close' }, 'Add `"additionalProperties": false`, next to `properties`.'],
  ['a date in another form', { date: '06/02/2031' }, 'Give `date` a `pattern`.'],
  ['a month of one digit', { date: '2031-2-06' }, 'The month needs exactly two digits: `[0-9]{2}`.'],
  ['a day of one digit', { date: '2031-02-6' }, 'The day needs exactly two digits: `[0-9]{2}`.'],
  ['words before the date', { date: 'on 2031-02-06' }, ANCHORS],
  ['words after the date', { date: '2031-02-06 or so' }, ANCHORS],
  [
    'a number for a date',
    { date: 20310206 },
    'Give `date` `"type": "string"`. A `pattern` applies only to text.',
  ],
  ['an empty name', { name: '' }, 'Give `name` `"minLength": 1`.'],
  ['a number for a name', { name: 6 }, 'Give `name` `"type": "string"`.'],
  ['a country in small letters', { country: 'nz' }, 'Give `country` a `pattern` of two capital letters.'],
  ['a country of one letter', { country: 'N' }, 'The `pattern` needs exactly two letters: `[A-Z]{2}`.'],
  ['a country of three letters', { country: 'NZL' }, ANCHORS],
  [
    'a number for a country',
    { country: 64 },
    'Give `country` `"type": "string"`. A `pattern` applies only to text.',
  ],
];

/** Gives the schema's complaint about a record that is added to the list. A schema for one record is fine too. */
const readSchema = once(async (learner: Folder) => {
  const schema = await loadSchema(learner, 'schema.json');
  const records = learner.readJson(DATA);
  const isForOne = learner.readJson('schema.json').type === 'object' && !schema.complaint(records[0]);
  const complaint = (record: unknown): string | undefined =>
    schema.complaint(JSON.parse(JSON.stringify(isForOne ? record : [...records, record])));
  return { complaint, ignored: schema.ignored };
});

/** The learner's own data is the module, since they may have added to it. */
const plantBadData = once((learner: Folder) => {
  const text = learner.read(DATA);
  const records: object[] = learner.readJson(DATA);
  const spoil = (index: number, change: object): Record<string, string> => ({
    [text]: JSON.stringify(records.with(index, { ...records.at(index), ...change })),
  });
  const fix = 'Check all of holidays.json against the schema, and assert on what `ajv.validate` returns.';
  return plantBugs({
    module: { [DATA]: text },
    bugs: [
      { when: 'the last holiday has the date "Friday"', replace: spoil(-1, { date: 'Friday' }), fix },
      { when: 'the third holiday has an extra field', replace: spoil(2, { notes: '' }), fix },
    ],
  });
});

task(1, 'holidays.json is clean', (_, learner) => checkRecords(learner));

task(2, 'the schema accepts good records', async (t, learner) => {
  const { complaint } = await readSchema(learner);
  for (const record of [GOOD, ...MORE_GOOD]) {
    t.notOk(complaint(record), `Your schema rejects a good list: ${complaint(record)}.`, {
      fix: `It must accept your holidays, and others too, such as \`${JSON.stringify(record)}\`.`,
      file: 'schema.json',
    });
  }
});

task(2, 'the schema rejects bad records', async (t, learner) => {
  const { complaint, ignored } = await readSchema(learner);
  const note = ignored[0]
    ? `\`${ignored[0]}\` does nothing in your schema: check its spelling and its place. `
    : '';
  for (const [fault, change, fix] of BAD) {
    const record = { ...GOOD, ...change };
    t.ok(complaint(record), `Your schema accepts a record with ${fault}:\n  ${JSON.stringify(record)}`, {
      fix: note + fix,
      file: 'schema.json',
    });
  }
  t.ok(complaint(GOOD.name), 'Your schema accepts plain text in place of a record.', {
    fix: 'Add `"type": "object"`, next to `properties`.',
    file: 'schema.json',
  });
});

task(3, 'Ajv is a dev dependency', (_, learner) => needPackage(learner, 'ajv', { as: 'dev' }));

task(3, 'npm test fails on a bad record', async (t, learner) => {
  // The other tests load index.js, and their report would not say that the mistake is there.
  await learner.import('index.js');
  const tests = plantBadData(learner);
  await tests.expectCaught(learner);
  const run = await tests.run(learner, { files: { 'schema.json': '{ "not": {} }' } });
  t.notOk(run.green, 'Your tests still pass when schema.json rejects everything, so they do not use it.', {
    fix: 'Import schema.json in the test, and let Ajv check the data against it.',
  });
  await tests.expectScript(learner);
});

task(4, 'index.js exports the holidays', async (t, learner) => {
  const records = learner.readJson(DATA);
  const byPlace = (list: unknown): unknown =>
    Array.isArray(list) ? list.map(({ date, country, name }) => `${date} ${country} ${name}`).sort() : list;
  const { holidays } = await learner.import('index.js');
  t.deepEqual(byPlace(holidays), byPlace(records), '`holidays`', {
    fix: 'Export the array that is in holidays.json: not its text, and not an object around it.',
  });
  const elsewhere = learner.copy();
  elsewhere.write(DATA, JSON.stringify([...records, GOOD]));
  const { length } = (await elsewhere.import('index.js')).holidays;
  t.ok(
    length > records.length,
    'When your package is in another folder and has a new holiday, `holidays` lacks it.',
    {
      fix: "Use `import`, which finds holidays.json next to index.js. A pasted copy grows old, and `readFileSync('holidays.json')` looks in the folder of whoever uses your package.",
      file: 'index.js',
    },
  );
});

demo((learner) => plantBadData(learner).show(learner));
