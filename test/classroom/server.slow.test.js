import { temporaryDir, workshop } from '../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { LIMITS } from '../../src/classroom/limits.ts';
import { classAt, joinAs, lessonReport, send, serveClass } from '../support/classroom.js';

test('the join address gives no more than joining and reporting', async (t) => {
  const { joinUrl, instructorUrl } = await serveClass(t);
  const { origin, pathname } = new URL(joinUrl);
  const learner = await joinAs(joinUrl, 'Secret Name');
  const { members, projectorUrl } = await classAt(instructorUrl);
  const projectorKey = projectorUrl.split('/').at(-1);
  for (const key of [pathname.slice(1), learner.token, projectorKey, members[0].id]) {
    const pages = await Promise.all(
      ['', '/events', '/class.csv'].map((end) => fetch(`${origin}/teach/${key}${end}`)),
    );
    const actions = await Promise.all(
      ['announce', `members/${members[0].id}/remove`].map((end) =>
        send(`${origin}/teach/${key}/${end}`, { text: 'x' }),
      ),
    );
    t.deepEqual(
      [...pages, ...actions].map(({ status }) => status),
      [403, 403, 403, 403, 403],
      "another key is not the instructor's secret",
    );
  }
  const seen = await Promise.all(
    [fetch(joinUrl), fetch(`${projectorUrl}/overview`), learner.report({})].map(async (each) =>
      (await each).text(),
    ),
  );
  t.notOk(
    seen.some((text) => text.includes('Secret Name')),
    'no name without the secret',
  );
  t.equal(
    (await send(`${joinUrl}/report`, {}, members[0].id)).status,
    410,
    "a member's id is not their token",
  );
  t.equal(
    (await joinAs(joinUrl, 'Other', { id: 'another', title: '', lessons: [] })).status,
    409,
    'another course is refused',
  );
  t.equal((await joinAs(joinUrl, 'x'.repeat(LIMITS.nameLength + 1))).status, 400);
  t.equal((await joinAs(joinUrl, ' \u001B[2J ')).status, 400, 'a name of nothing but escape codes is empty');
  for (const body of ['{', 'null', '{"lessons":5}'])
    t.equal((await send(`${joinUrl}/report`, body, learner.token)).status, 400, body);
  t.equal((await send(`${joinUrl}/report`, ' '.repeat(LIMITS.bodyBytes + 1), learner.token)).status, 413);

  const statuses = async (count, request) => {
    const found = [];
    while (found.length < count && found.at(-1) !== 429) found.push((await request()).status);
    return found;
  };
  const reports = await statuses(2000, () => learner.report({}));
  t.ok(reports.at(-1) === 429 && reports.length > LIMITS.reports.burst - 10, 'a flood of reports is slowed');
  const other = await joinAs(joinUrl, 'Other');
  const guesses = await statuses(2000, () => fetch(`${origin}/wrong1`));
  t.ok(guesses.at(-1) === 429 && guesses.length > LIMITS.wrongCodes.burst, 'and so is guessing');
  t.deepEqual(
    [(await other.report({})).status, (await fetch(instructorUrl)).status],
    [200, 200],
    'members and the teacher at that address go on',
  );
});

test('nothing acknowledged is lost to kill -9', async (t) => {
  let server = await serveClass(t);
  const { joinUrl, instructorUrl, data } = server;
  const learners = await Promise.all(Array.from({ length: 40 }, (_, n) => joinAs(joinUrl, String(n))));
  const acknowledged = learners.map(() => 0);
  for (const killAfter of [15, 130, 411]) {
    let answers = 0;
    await Promise.allSettled(
      learners.map(async ({ report }, n) => {
        while (
          (await report({ lessons: [lessonReport('manifest', { attempts: acknowledged[n] + 1 })] })).ok
        ) {
          acknowledged[n] += 1;
          if ((answers += 1) === killAfter) void server.kill();
        }
      }),
    );
    await server.kill();
    fs.appendFileSync(path.join(data, 'journal.jsonl'), '{"kind":"upd');
    server = await serveClass(t, { data });
    const { members } = await classAt(instructorUrl);
    const behind = members.filter(
      (member) => (member.lessons.manifest?.attempts ?? 0) < acknowledged[member.name],
    );
    t.deepEqual(
      [server.joinUrl, members.length, behind],
      [joinUrl, 40, []],
      `killed after ${killAfter} answers`,
    );
  }

  await learners[0].report({ lessons: [lessonReport('manifest', { done: true, attempts: 500 })] });
  await learners[0].report({ lessons: [lessonReport('manifest'), lessonReport('no-such-lesson')] });
  const { lessons } = (await classAt(instructorUrl)).members.find(({ name }) => name === '0');
  t.deepEqual(
    [Object.keys(lessons), lessons.manifest.done, lessons.manifest.attempts],
    [['manifest'], true, 500],
    'a late report takes nothing away',
  );

  const serve = (...args) => workshop(['class', 'serve', '--host', '127.0.0.1', ...args]);
  t.match((await serve('--data', data)).stderr, /Another `class serve`/, 'two servers cannot share the data');
  t.match((await serve('--data', temporaryDir(), '--port', new URL(joinUrl).port)).stderr, /in use/);
  t.match((await serve('--port', 'http')).stderr, /not a port/);
  await server.kill();
  fs.writeFileSync(path.join(data, 'class.json'), '{"version":2}');
  const refused = await serve('--data', data);
  t.deepEqual(
    [refused.exitCode, fs.readFileSync(path.join(data, 'class.json'), 'utf8')],
    [2, '{"version":2}'],
    'newer data is refused untouched',
  );
});

test('names stay text in the CSV', async (t) => {
  const { joinUrl, data } = await serveClass(t);
  const cells = {
    '=1+1': "'=1+1",
    '@sum': "'@sum",
    '\t-2': "'-2",
    'a, "b"': '"a, ""b"""',
    'a;=1': '"a;=1"',
    '\u001B[31mred\nline': 'red line',
    طالب: 'طالب',
  };
  for (const name of Object.keys(cells)) await joinAs(joinUrl, name);
  const [head, ...rows] = (await workshop(['class', 'export', '--data', data])).stdout.split('\n');
  t.match(head, /^name,.*,manifest,/);
  t.deepEqual(
    rows.map((row, n) => row.slice(0, row.indexOf(`,${n + 1},0,`))),
    Object.values(cells),
  );
  t.equal(
    (await workshop(['class', 'export', '--data', temporaryDir()])).exitCode,
    2,
    'a folder with no class is refused',
  );
});
