import type { Block, CodeBlock, Line, Span } from './blocks.ts';
import { wantsColour } from './paint.ts';
import { breakLine, hang, lineWidth, pad, wrap } from './wrap.ts';

/** Below this width nesting stops indenting, so that the text keeps some room. */
const NARROWEST = 8;

const bold = (spans: Span[]): Span[] => spans.map((span) => ({ ...span, bold: true }));

function inset(first: Line, width: number, fill: (width: number) => Line[], rest?: Line): Line[] {
  const room = width - lineWidth(first);
  return room < NARROWEST ? fill(width) : hang(first, fill(room), rest);
}

/** Code is only indented: a bar or a border would be copied with it. */
function layoutCode({ attributes, lines, language }: CodeBlock, width: number): Line[] {
  const caption = attributes.file ?? (language === 'output' ? 'It prints:' : undefined);
  return [
    ...(caption ? wrap([{ text: caption, tone: 'quiet', italic: true }], width) : []),
    ...inset([{ text: '  ' }], width, (room) => lines.flatMap((line) => breakLine(line, room))),
  ];
}

function layoutTable(rows: Span[][][], width: number): Line[] {
  const [head = [], ...body] = rows;
  const widths = head.map((_, column) => Math.max(...rows.map((row) => lineWidth(row[column] ?? []))));
  const lead = widths.slice(0, -1).reduce((sum, each) => sum + each + 2, 0);
  if (width - lead >= Math.min(24, Math.max(2, widths.at(-1) ?? 0))) {
    return [head.map(bold), ...body].flatMap((row) =>
      hang(
        row.slice(0, -1).flatMap((cell, column) => pad(cell, (widths[column] ?? 0) + 2)),
        wrap(row.at(-1) ?? [], width - lead),
      ),
    );
  }
  // Too narrow for columns: each row becomes a few labelled lines.
  if (body.length === 0) return head.flatMap((cell) => wrap(bold(cell), width));
  return body.flatMap((row, index) => [
    ...(index > 0 ? [[]] : []),
    ...row.flatMap((cell, column) => wrap([...bold(head[column] ?? []), { text: ': ' }, ...cell], width)),
  ]);
}

function layoutBlock(block: Block, width: number): Line[] {
  switch (block.kind) {
    case 'heading':
      return wrap(
        bold(block.spans).map((span) => ({ ...span, tone: 'accent' })),
        width,
      );
    case 'paragraph':
      return wrap(block.spans, width);
    case 'code':
      return layoutCode(block, width);
    case 'table':
      return layoutTable(block.rows, width);
    case 'rule':
      return [[{ text: '─'.repeat(Math.min(width, 80)), tone: 'quiet' }]];
    case 'quote': {
      const bar: Line = [{ text: '│ ', tone: 'quiet' }];
      return inset(bar, width, (room) => layoutBlocks(block.blocks, room), bar);
    }
    case 'list':
      return block.items.flatMap((item, index) => {
        const marker = block.start === undefined ? '• ' : `${block.start + index}. `;
        const lines = inset([{ text: marker, tone: 'accent', bold: true }], width, (room) =>
          layoutBlocks(item, room),
        );
        return index > 0 && block.start !== undefined ? [[], ...lines] : lines;
      });
  }
}

function layoutBlocks(blocks: Block[], width: number): Line[] {
  return blocks.flatMap((block, index) => [...(index > 0 ? [[]] : []), ...layoutBlock(block, width)]);
}

/** Without colour, only backticks can set code apart from the sentence around it. */
function withBackticks(blocks: Block[]): Block[] {
  return JSON.parse(JSON.stringify(blocks), (_, value) =>
    value?.inline ? { ...value, text: `\`${value.text}\`` } : value,
  );
}

/** Lays Markdown out as lines of at most `width` columns. */
export function layout(blocks: Block[], width: number, colour = wantsColour('stdout')): Line[] {
  return layoutBlocks(colour ? blocks : withBackticks(blocks), width);
}
