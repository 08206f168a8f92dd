/** `npm run screenshot`: runs the real UI in tmux, and draws what is on its screen as docs/screenshot.svg. */
import { projectRoot, temporaryDir, workshop, writeFiles } from '../test/support/workshop.js';
import fs from 'node:fs';
import path from 'node:path';
import { WORKSHOP, openTerminal } from '../test/support/terminal.js';

const [COLUMNS, ROWS] = [128, 27];
const CELL = { width: 8.4, height: 18 };
const MARGIN = 14;
const PALETTE: Record<string, string> = {
  31: '#ff7b8a',
  32: '#8fdc9b',
  33: '#f2c879',
  35: '#c3a6ff',
  36: '#7cd5e8',
};
const [BACKGROUND, FOREGROUND] = ['#1b1a26', '#e6e4f0'];

const ANSWER = `export function estimate(optimistic, likely, pessimistic) {
  return { expected: (optimistic + likely + pessimistic) / 3 };
}`;

const escape = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each character is placed in its own cell, so the picture holds with any font. */
function toSvg(screen: string): string {
  let style = { fill: FOREGROUND, bold: false, dim: false };
  const texts = screen.split('\n').flatMap((line, row) => {
    let column = 0;
    return `m${line}`.split('\u001B[').flatMap((piece) => {
      for (const code of piece.slice(0, piece.indexOf('m')).split(';')) {
        if (code === '0') style = { fill: FOREGROUND, bold: false, dim: false };
        const fill = PALETTE[code] ?? (code === '39' ? FOREGROUND : style.fill);
        style = { fill, bold: style.bold || code === '1', dim: style.dim || code === '2' };
      }
      const cells = [...piece.slice(piece.indexOf('m') + 1)]
        .map((text) => ({ text, x: column++ }))
        .filter(({ text }) => text !== ' ');
      const place = `x="${cells.map(({ x }) => (MARGIN + x * CELL.width).toFixed(1)).join(' ')}" y="${MARGIN + (row + 1) * CELL.height}"`;
      const look = `fill="${style.fill}"${style.bold ? ' font-weight="700"' : ''}${style.dim ? ' opacity=".6"' : ''}`;
      return cells.length > 0
        ? [`<text ${place} ${look}>${escape(cells.map(({ text }) => text).join(''))}</text>`]
        : [];
    });
  });
  const size = `0 0 ${Math.round(COLUMNS * CELL.width + 2 * MARGIN)} ${(ROWS - 1) * CELL.height + 2 * MARGIN + 6}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${size}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect width="100%" height="100%" rx="10" fill="${BACKGROUND}"/>
${texts.join('\n')}
</svg>\n`;
}

const home = temporaryDir();
const root = path.join(home, 'module-workshop');
await workshop(['start', root]);
for (const args of [
  ['solution', 'manifest', '--apply'],
  ['verify', 'manifest'],
  ['select', 'first-export'],
])
  await workshop(args, { cwd: root });
writeFiles(path.join(root, '2-exports', 'first-export'), { 'index.js': ANSWER });

const endings: (() => Promise<unknown>)[] = [];
const terminal = await openTerminal(
  { teardown: (end: () => Promise<unknown>) => endings.push(end) },
  { cwd: root, columns: COLUMNS, rows: ROWS, env: { HOME: home } },
);
try {
  await terminal.enter(WORKSHOP);
  await terminal.shows(/Tasks 1 of 3/);
  fs.writeFileSync(path.join(projectRoot, 'docs', 'screenshot.svg'), toSvg(await terminal.screen('-e')));
} finally {
  await Promise.all(endings.map((end) => end()));
}
