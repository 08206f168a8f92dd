import { has, until } from '../support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { builtInCourse } from '../../src/course/store.ts';
import { openPage } from '../support/browser.js';
import { joinAs, lessonReport, serveClass } from '../support/classroom.js';
import { HALF_RIGHT, RIGHT, smallCourse, smallWorkspace } from '../support/small-course.js';
import { WORKSHOP, openTerminal } from '../support/terminal.js';

test('a server, three workspaces, a terminal and a browser', async (t) => {
  const opened = has(t, 'tmux') && (await openPage(t));
  if (!opened) return;
  const { page, complaints } = opened;
  const course = await smallCourse();
  const server = await serveClass(t);
  const [one, two, three] = await Promise.all([1, 2, 3].map(() => smallWorkspace({ course })));
  const markup = '<b>=1+1</b>, 学生';
  await page.goto(server.instructorUrl);
  await page.getByText('Nobody has joined yet').waitFor();

  one.write('initials', { 'index.js': RIGHT });
  await one.cli(['verify']);
  t.match(
    (await one.cli(['class', 'join', server.joinUrl, '--name', 'Learner'])).stdout,
    /files are never sent/,
    'joining says what is shared',
  );
  await two.cli(['class', 'join', server.joinUrl.replace('http://', '').toUpperCase(), '--name', markup]);
  const terminal = await openTerminal(t, { cwd: three.root });
  await terminal.enter(WORKSHOP);
  await terminal.shows(/Tasks 0 of 2/);
  await terminal.press('c');
  await terminal.shows(/Join a class/);
  await terminal.enter(server.joinUrl);
  await terminal.enter('Learner');
  await terminal.shows(/You have joined/);

  const names = () => page.locator('tbody th').allTextContents();
  const row = (name) => page.locator('tbody tr', { hasText: name });
  await row('Learner #3').waitFor();
  t.deepEqual(
    await names(),
    [markup, 'Learner #1', 'Learner #3'],
    'names stay text, and two of one name stay two',
  );
  t.equal(await row('Learner #1').locator('.done').count(), 1, 'progress from before joining is there');

  two.write('initials', { 'index.js': HALF_RIGHT });
  await two.cli(['verify', '1'], { cwd: two.dir('initials') });
  await two.cli(['solution']);
  await two.cli(['class', 'help', '<img src=x>', 'why?']);
  const queue = page.locator('#queue li');
  t.match(
    await queue.textContent(),
    /Hand up.*<img src=x> why\?.*initials the letters are capitals/,
    'a hand shows with its message and check',
  );
  t.match(await page.locator('#traps li').textContent(), /the letters are capitals.*1 of 3/);
  t.match(await page.locator('#solutions li').textContent(), /学生initials/);
  await page.getByRole('button', { name: /as helped/ }).focus();
  await page.keyboard.press('Enter');
  await page.getByText('No hand is up').waitFor();

  await page.getByLabel('Message to every learner').fill('Lunch at <noon> \u001B[2J');
  await page.keyboard.press('Enter');
  t.ok(await terminal.shows(/Teacher: Lunch at <noon>\n/), "the teacher's line reaches the UI");
  t.ok(
    await until(async () => /Your teacher says: Lunch/.test((await one.cli(['list'])).stderr), 'the line'),
    'and those who use commands',
  );

  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await page.locator('[aria-sort=descending]').waitFor();
  t.equal((await names())[0], 'Learner #1', 'it sorts');
  await page.getByRole('searchbox').fill('学');
  await page.getByText('1 of 3', { exact: true }).last().waitFor();
  t.deepEqual(await names(), [markup], 'it searches');
  await page.getByRole('searchbox').fill('');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download CSV').click(),
  ]);
  const exported = await one.cli(['class', 'export', '--data', server.data], { stripFinalNewline: false });
  t.equal(
    fs.readFileSync(await download.path(), 'utf8'),
    `\uFEFF${exported.stdout}`,
    'the download is the export',
  );

  await server.kill();
  await page.getByText('Connection lost').waitFor();
  three.write('initials', { 'index.js': RIGHT });
  await terminal.shows(/You passed/);
  await serveClass(t, { data: server.data });
  await row('Learner #3').locator('.done').waitFor();
  t.pass('after kill -9 the page and the learner reconnect, and progress catches up');

  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: `Remove ${markup}` }).click();
  await row(markup).waitFor({ state: 'detached' });
  t.match((await two.cli(['class', 'help'])).stderr, /removed you/, 'a removed learner is told');
  await one.cli(['class', 'leave']);
  await row('Learner #1').getByText('Left').waitFor();
  await terminal.press('q');

  await page.goto(await page.getByText('Projector view').evaluate((link) => link.href));
  await page.getByText('joined').waitFor();
  const wall = await page.locator('body').textContent();
  t.ok(
    wall.includes(server.joinUrl.slice('http://'.length)) && !wall.includes('Learner'),
    'the projector shows the address and no name',
  );
  t.deepEqual(complaints, [], 'no error, and no outside request');
});

test('the dashboard with 500 learners', async (t) => {
  const { page, complaints } = (await openPage(t)) ?? {};
  if (!page) return;
  const { joinUrl, instructorUrl, data, kill } = await serveClass(t);
  const ids = builtInCourse().lessons.map(({ id }) => id);
  for (let n = 1; n <= 500; n += 1) {
    const at = (n * 7) % Math.min(23, ids.length);
    const done = ids.slice(0, at).map((id, i) =>
      lessonReport(id, {
        done: true,
        usedSolution: (n + i) % 41 === 0,
        tripped: n % (i + 2) ? [] : ['npm test runs them'],
      }),
    );
    await (
      await joinAs(joinUrl, `Learner ${n}`)
    ).report({
      current: ids[at],
      lessons: [...done, lessonReport(ids[at])],
      failing: { check: 'they catch mistakes in deviation', forMs: n % 25 === 0 ? 400_000 + n * 1000 : 1000 },
      hand: n % 125 === 3 ? { id: 'a', message: 'My tests pass here, but not in the workshop' } : null,
    });
  }
  await kill();
  const journal = path.join(data, 'journal.jsonl');
  const { id } = JSON.parse(
    fs
      .readFileSync(journal, 'utf8')
      .split('\n')
      .find((line) => line.includes('"Learner 7"')),
  ).member;
  fs.appendFileSync(
    journal,
    `${JSON.stringify({ kind: 'updated', id, fields: { activeAt: Date.now() - 900_000 } })}\n`,
  );
  await serveClass(t, { data });

  await page.goto(instructorUrl);
  await page.locator('tbody tr').first().waitFor();
  t.equal(await page.locator('tbody tr').count(), 500);
  t.equal(
    await page.locator('#queue .count').textContent(),
    '24',
    'four hands, and twenty stuck for over five minutes',
  );
  t.match(
    await page.locator('#queue li').last().textContent(),
    /Stuck.*min.*they catch mistakes in deviation/,
    "with the check's name",
  );
  t.match(await page.locator('#quiet li').textContent(), /Learner 7\s*15 min/, 'a quiet learner is seen');

  const shoot = async (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
  const backgrounds = [];
  for (const [colorScheme, width, height] of [
    ['light', 1440, 1250],
    ['dark', 1440, 1250],
    ['light', 375, 1500],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    backgrounds.push(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
    t.ok(
      (await page.evaluate('document.documentElement.scrollWidth')) <= width,
      `it fits ${width} pixels in ${colorScheme}`,
    );
    await shoot(`${colorScheme}-${width}`);
  }
  t.notEqual(backgrounds[0], backgrounds[1], 'it follows the dark setting');
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(await page.getByText('Projector view').evaluate((link) => link.href));
  await page.getByText('joined').waitFor();
  await shoot('projector');
  t.deepEqual(complaints, []);
});
