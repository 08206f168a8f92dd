/** Delivers a workspace's progress to its class, and keeps trying while the teacher's computer is out of reach. */
import { setTimeout as sleep } from 'node:timers/promises';
import { readTextIfFile } from '../../common/files.ts';
import { lockDir } from '../../common/layout.ts';
import { tryLock } from '../../common/lock.ts';
import { progressFile } from '../../workspace/progress.ts';
import { isWorkspace } from '../../workspace/workspace.ts';
import { readMembership } from './membership.ts';
import { syncClass } from './sync.ts';

const RETRY_MS = 3000;
const GIVE_UP_MS = 8 * 60 * 60 * 1000;

/** Two that start at the same moment can both miss the lock, so each tries a few times. */
const LOCK_TRIES = 3;

const [root = ''] = process.argv.slice(2);
const deadline = Date.now() + GIVE_UP_MS;

function news(): string {
  const { status, url, hand } = readMembership(root) ?? {};
  return JSON.stringify([status, url, hand, readTextIfFile(progressFile(root))]);
}

async function deliver(): Promise<void> {
  let delivered: string | undefined;
  let tries = 0;
  while (isWorkspace(root) && delivered !== news() && Date.now() < deadline && tries < LOCK_TRIES) {
    const release = tryLock(lockDir(root, 'class-reporter'));
    if (!release) {
      tries += 1;
      await sleep(Math.random() * 100);
      continue;
    }
    const sending = news();
    if (await syncClass(root)) delivered = sending;
    else await sleep(RETRY_MS);
    release();
  }
}

void deliver();
