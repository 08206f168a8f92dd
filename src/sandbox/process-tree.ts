import fs from 'node:fs';
import { childProcess } from '../common/programs.ts';

function readProc(file: string): string {
  try {
    return fs.readFileSync(`/proc/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** The process and all below it. Only Linux tells this cheaply; elsewhere the process group stands in. */
function family(pid: number): number[] {
  const children = readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean);
  return [pid, ...children.flatMap((child) => family(Number(child)))];
}

/** The memory that a process and its children hold. Windows reports 0, and has the heap's limit alone. */
export function residentBytes(pid: number): number {
  if (process.platform === 'win32') return 0;
  const kilobytes =
    process.platform === 'linux'
      ? family(pid).map((each) => /^RssAnon:\s*(\d+)/m.exec(readProc(`${each}/status`))?.[1])
      : (
          childProcess().spawnSync('ps', ['-o', 'rss=', '-g', String(pid)], { encoding: 'utf8' }).stdout ?? ''
        ).split('\n');
  return kilobytes.reduce((sum, size) => sum + (Number(size) || 0) * 1024, 0);
}

function kill(target: number): void {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has already ended.
  }
}

/** Ends a process that was started as a group leader, and all that it started. */
export function endProcessTree(pid: number): void {
  if (process.platform === 'win32') {
    childProcess().spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    return;
  }
  for (const member of family(pid)) {
    kill(-member);
    kill(member);
  }
}

/** Ends what a group leader left behind. Its own id may be another process's by now, so that is spared. */
export function endLeftovers(pid: number): void {
  if (process.platform !== 'win32') kill(-pid);
}
