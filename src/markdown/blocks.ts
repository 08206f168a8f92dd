/** Roles, not colours: each has one colour from the terminal's own palette. */
export type Tone = 'accent' | 'code' | 'good' | 'bad' | 'warn' | 'quiet' | 'keyword' | 'string' | 'number';

export interface Span {
  text: string;
  tone?: Tone;
  bold?: boolean;
  italic?: boolean;
  inverse?: boolean;
  /** Code within a sentence. */
  inline?: boolean;
}

export type Line = Span[];

export interface CodeBlock {
  kind: 'code';
  language: string;
  /** What follows the language on the opening fence, such as `file=greet.js`. */
  attributes: Record<string, string>;
  lines: Line[];
  /** The line of the opening fence in the Markdown file. */
  at: number;
}

/** Parsed Markdown, ready to lay out at any width. It is plain data, so that a build can store it. */
export type Block =
  | { kind: 'heading'; level: number; spans: Span[] }
  | { kind: 'paragraph'; spans: Span[] }
  | { kind: 'list'; start?: number; items: Block[][] }
  | { kind: 'quote'; blocks: Block[] }
  | { kind: 'table'; rows: Span[][][] }
  | { kind: 'rule' }
  | CodeBlock;

export function textOf(spans: Span[]): string {
  return spans.map((span) => span.text).join('');
}

/** Every code block, also those inside lists and quotes, in reading order. */
export function codeBlocksOf(blocks: Block[]): CodeBlock[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'list') return codeBlocksOf(block.items.flat());
    if (block.kind === 'quote') return codeBlocksOf(block.blocks);
    return block.kind === 'code' ? [block] : [];
  });
}
