import path from 'node:path';
import type { Problem } from '../common/result.ts';
import { quoteForShell } from '../common/text.ts';
import type { Line, Span } from '../markdown/blocks.ts';
import { paint, wantsColour } from '../markdown/paint.ts';
import { noticeLines, paragraphs } from '../views/result.ts';

const WIDEST = 100;

/** The width for text that is read in paragraphs. */
export function textWidth(): number {
  return Math.max(20, Math.min(process.stdout.columns || Number(process.env.COLUMNS) || 80, WIDEST));
}

/** The width for messages. Into a pipe or a file they go unbroken, so that they can be searched. */
export function messageWidth(stream: NodeJS.WriteStream = process.stdout): number {
  return stream.isTTY ? textWidth() : 10_000;
}

export function write(lines: Line[], stream: NodeJS.WriteStream = process.stdout): void {
  const colour = wantsColour(stream);
  stream.write(lines.map((line) => `${paint(line, colour)}\n`).join(''));
}

export function say(text: string, style?: Omit<Span, 'text'>): void {
  write(paragraphs(text, messageWidth(), style));
}

/** Notices go to standard error, so that they never mix with JSON, TAP or CSV. */
export function notify(notice: Problem, mark?: Span): void {
  write(noticeLines(notice, messageWidth(process.stderr), mark), process.stderr);
}

let wroteJson = false;

export const hasWrittenJson = (): boolean => wroteJson;

export function writeJson(document: object): void {
  wroteJson = true;
  process.stdout.write(`${JSON.stringify({ version: 1, ...document })}\n`);
}

/** The command that goes to `dir`, or undefined when the shell is already there. */
export function cdCommand(dir: string): string | undefined {
  const relative = path.relative(process.cwd(), dir);
  if (relative === '') return undefined;
  return `cd ${quoteForShell(relative.length < dir.length && !relative.startsWith('-') ? relative : dir)}`;
}
