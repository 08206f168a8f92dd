import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';

export interface Command {
  args: string[];
  cwd: string;
  /** What it must print, so that a command which fails quickly is not taken for a fast one. */
  prints?: RegExp;
}

export function percentile(values: number[], share: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN
  );
}

export const median = (values: number[]): number => percentile(values, 0.5);

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs Node with these arguments, and returns the milliseconds that it took. */
export function time({ args, cwd, prints }: Command): number {
  const began = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 300_000 });
  const took = performance.now() - began;
  if (prints && !prints.test(stdout)) throw new Error(`${args.join(' ')} printed:\n${stdout}${stderr}`);
  return took;
}

/** A field of /proc/<pid>/status, in MB. These benchmarks need Linux. */
export function memoryMb(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  return (
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024
  );
}

export function printTable(head: string[], rows: (string | number)[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

export function printMachine(): void {
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.versions.node}`,
  );
}
