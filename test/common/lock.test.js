import { temporaryDir } from '../support/isolate.js';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'tape';
import { tryLock, withLock } from '../../src/common/lock.ts';

test('a lock has one holder, and no stale ticket holds it', async (t) => {
  const dir = temporaryDir();
  const release = tryLock(dir);
  t.equal(tryLock(dir), undefined, 'a second taker is refused');
  t.match(
    await withLock(dir, () => 'entered', 50).catch((error) => error.message),
    /still at work/,
    'and gives up in words',
  );

  const copy = temporaryDir();
  fs.cpSync(dir, copy, { recursive: true });
  t.ok(tryLock(copy), 'a copy of a held lock is free');

  const [ticket] = fs.readdirSync(dir);
  fs.utimesSync(path.join(dir, ticket), 1, 1);
  const again = tryLock(dir);
  t.ok(again, 'so is one from before the last boot');
  [release, again].forEach((each) => each());

  fs.writeFileSync(path.join(dir, `${spawnSync(process.execPath, ['-v']).pid}-gone`), '');
  t.ok(tryLock(dir), 'and one whose holder has died');
});
