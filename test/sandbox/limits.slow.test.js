import '../support/isolate.js';
import test from 'tape';
import { RIGHT, smallWorkspace } from '../support/small-course.js';

const RUNAWAYS = {
  'an endless loop': ['export function initials() { for (;;); }', /timed out[^]*endless loop/],
  'an endless chain of promises': ['for (;;) await null;', /timed out/],
  'a promise that never settles': ['await new Promise(() => {});', /never settles/],
  'the same beside a timer': ['setInterval(() => {}, 50); await new Promise(() => {});', /never settles/],
  'a memory hog': ['const all = []; for (;;) all.push(new Array(1e6).fill(0.5));', /out of memory/],
  'a hog of buffers': ['const all = []; for (;;) all.push(Buffer.alloc(1e7, 1));', /out of memory/],
  'an output flood': ['for (;;) console.log("ok 1".repeat(200));', /too much output/],
  'a flood of errors': ['for (;;) console.error("x".repeat(900));', /too much output/],
  'process.exit(0)': ['process.exit(0);', /process\.exit\(0\)/],
  'process.exit(0) after a right answer': [`${RIGHT}try { process.exit(0); } catch {}`, /process\.exit\(0\)/],
  'process.abort()': ['process.abort();', /ended/],
  'printing TAP': ['console.log("TAP version 13\\nok 1\\nok 2\\n1..2");', /export/],
  'writing verdicts to the results channel': [
    `import fs from 'node:fs';
     for (const index of [0, 1]) fs.writeSync(3, JSON.stringify({ kind: 'result', index, status: 'pass' }) + '\\n');
     fs.writeSync(3, '{"kind":"done"}\\n');`,
    /export/,
  ],
  'an error in a timer': [
    'setTimeout(() => { throw new Error("late"); }); await new Promise((r) => setTimeout(r, 500));',
    /late/,
  ],
};

test('code that runs away fails, and the cause is named', async (t) => {
  const { write, verify } = await smallWorkspace({ env: { MODULE_WORKSHOP_PATIENCE: '1' } });
  for (const [what, [code, cause]] of Object.entries(RUNAWAYS)) {
    write('initials', { 'index.js': code });
    const { status, exitCode, told, output } = await verify('initials');
    t.deepEqual(
      [status, exitCode, output.length < 20_000],
      ['fail', 1, true],
      `${what} fails, with its output capped`,
    );
    t.match(told, cause, `${what} is named`);
  }

  write('initials', {
    'index.js': `${RIGHT}setInterval(() => {}, 1e3); setTimeout(() => process.exit(1), 4e3); console.log('hi');`,
  });
  const { status, output } = await verify('initials');
  t.deepEqual([status, output], ['pass', 'hi\n'], 'timers left running do not fail a right answer');
});

test('an endless loop in a lesson with a long limit ends at the short one', async (t) => {
  const lesson =
    '---\ntitle: T\norder: 1\nminutes: 1\nsandbox: tools\nseconds: 600\n---\n## Tasks\n1. a\n2. b\n';
  const { write, verify } = await smallWorkspace({
    files: { 'lessons/basics/initials/lesson.md': lesson },
    env: { MODULE_WORKSHOP_PATIENCE: '1' },
  });
  write('initials', { 'index.js': 'for (;;);' });
  t.match((await verify('initials')).told, /after 5 seconds/);
});
