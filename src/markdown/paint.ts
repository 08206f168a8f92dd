import { type StreamName, terminalOf } from '../common/terminal.ts';
import { inert } from '../common/text.ts';
import type { Line, Span, Tone } from './blocks.ts';

/** Only the terminal's own palette, and none of the colours that vanish on a light or a dark background. */
const TONE_CODES: Record<Tone, number> = {
  accent: 35,
  keyword: 35,
  code: 36,
  good: 32,
  string: 32,
  bad: 31,
  warn: 33,
  number: 33,
  quiet: 2,
};

export function wantsColour(stream: StreamName): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0';
  return terminalOf(stream) !== undefined && TERM !== 'dumb';
}

function paintSpan({ text, tone, bold, italic, inverse }: Span, colour: boolean): string {
  const safe = inert(text).replace(/[\t\n]/g, ' ');
  const codes = [tone && TONE_CODES[tone], bold && 1, italic && 3, inverse && 7].filter(Boolean);
  return colour && codes.length > 0 ? `\u001B[${codes.join(';')}m${safe}\u001B[0m` : safe;
}

/** All text reaches the terminal through here, where control characters are dropped. */
export function paint(line: Line, colour: boolean): string {
  return line
    .map((span) => paintSpan(span, colour))
    .join('')
    .trimEnd();
}
