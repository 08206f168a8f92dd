import { type Line, type Span, textOf } from './blocks.ts';
import { graphemesOf, widthOf } from './width.ts';

/** Room for the marks around a piece of code, such as a bracket and a full stop. */
const PUNCTUATION = 3;

export function lineWidth(line: Line): number {
  return widthOf(textOf(line));
}

function append(line: Line, span: Span): void {
  const last = line.at(-1);
  const alike =
    last &&
    last.tone === span.tone &&
    last.bold === span.bold &&
    last.italic === span.italic &&
    last.inverse === span.inverse;
  if (alike) line[line.length - 1] = { ...last, text: last.text + span.text };
  else line.push(span);
}

/** Breaks at the edge, wherever that falls, and keeps every space: for code and output. */
export function breakLine(line: Line, width: number): Line[] {
  const spans = line.map((span) => ({ ...span, text: span.text.replaceAll('\t', '  ') }));
  if (lineWidth(spans) <= width) return [spans];
  const lines: Line[] = [];
  let current: Line = [];
  let used = 0;
  for (const span of spans) {
    for (const text of graphemesOf(span.text)) {
      const size = widthOf(text);
      if (used + size > width && used > 0) {
        lines.push(current);
        current = [];
        used = 0;
      }
      append(current, { ...span, text });
      used += size;
    }
  }
  return [...lines, current];
}

/** A word can cross spans, as when a comma follows code. Code that fits a line is one word, so that it can be copied. */
function wordsOf(spans: Span[], width: number): Line[] {
  const words: Line[] = [];
  let inWord = false;
  for (const span of spans) {
    const isWhole =
      span.tone === 'code' && /^\S[^\n]*$/.test(span.text) && widthOf(span.text) + PUNCTUATION <= width;
    for (const text of isWhole ? [span.text] : (span.text.match(/\n|[ \t]+|[^ \t\n]+/g) ?? [])) {
      const isGap = /^[ \t\n]/.test(text);
      if (!isGap && inWord) words.at(-1)?.push({ ...span, text });
      else words.push([{ ...span, text: isGap && text !== '\n' ? ' ' : text }]);
      inWord = !isGap;
    }
  }
  return words;
}

/** Fills lines word by word. Only a word wider than a line is broken. */
export function wrap(spans: Span[], width: number): Line[] {
  const lines: Line[] = [];
  let current: Line = [];
  let gap: Line = [];
  const finishLine = (): void => {
    lines.push(current);
    current = [];
  };
  for (const word of wordsOf(spans, width)) {
    const text = textOf(word);
    if (text === '\n') finishLine();
    else if (text === ' ') gap = word;
    else {
      if (current.length > 0 && lineWidth([...current, ...gap, ...word]) > width) finishLine();
      if (current.length > 0) gap.forEach((span) => append(current, span));
      breakLine(word, width).forEach((piece, index) => {
        if (index > 0) finishLine();
        piece.forEach((span) => append(current, span));
      });
      gap = [];
    }
  }
  return [...lines, current];
}

/** Puts `first` before the first line, and `rest`, or as many spaces, before the others. */
export function hang(first: Line, lines: Line[], rest?: Line): Line[] {
  const others = rest ?? [{ text: ' '.repeat(lineWidth(first)) }];
  return lines.map((line, index) =>
    index > 0 && !rest && line.length === 0 ? line : [...(index === 0 ? first : others), ...line],
  );
}

export function truncate(line: Line, width: number): Line {
  if (lineWidth(line) <= width) return line;
  return [...(breakLine(line, Math.max(1, width - 1))[0] ?? []), { text: '…' }];
}

export function pad(line: Line, width: number): Line {
  return [...line, { text: ' '.repeat(Math.max(0, width - lineWidth(line))) }];
}

/** Plain text in which backticks mark code. The marks stay, so that the meaning survives without colour. */
export function prose(text: string, style: Omit<Span, 'text'> = {}): Span[] {
  return text
    .split(/(`[^`\n]+`)/)
    .map((part, index): Span =>
      index % 2 ? { ...style, text: part, tone: 'code' } : { ...style, text: part },
    );
}
