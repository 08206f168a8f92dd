import type { ReactElement } from 'react';
import type { Line } from '../../markdown/blocks.ts';
import { pad, truncate } from '../../markdown/wrap.ts';
import type { Size } from '../hooks/use-size.ts';
import { Lines } from './lines.tsx';

/** The columns that a pane keeps for its scroll bar. */
export const SCROLL_BAR = 2;

function scrollBar(length: number, height: number, top: number): Line[] {
  const size = Math.max(1, Math.round((height * height) / length));
  const start = Math.ceil((top / (length - height)) * (height - size));
  return Array.from({ length: height }, (_, row) =>
    row >= start && row < start + size ? [{ text: ' ┃', tone: 'accent' }] : [{ text: ' │', tone: 'quiet' }],
  );
}

/** A window on lines, with a scroll bar when they do not all fit. */
export function Pane({ lines, top, width, height }: Size & { lines: Line[]; top: number }): ReactElement {
  const room = width - SCROLL_BAR;
  const shown = lines.slice(top, top + height);
  const bar = lines.length > height ? scrollBar(lines.length, height, top) : undefined;
  const rows = bar
    ? shown.map((line, row) => [...pad(truncate(line, room), room), ...(bar[row] ?? [])])
    : shown;
  return <Lines lines={rows} width={width} height={height} />;
}
