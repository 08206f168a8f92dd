import { type Block, type CodeBlock, textOf } from '../../markdown/blocks.ts';

/** A JavaScript block of a Markdown text. Lines count from the top of that text. */
export interface Example {
  code: string;
  /** The line of the opening fence. */
  line: number;
  /** What a block after it says that it prints. */
  output?: { text: string; line: number };
  /** The name to save it under. */
  file?: string;
  /** The program and the arguments that run it, if that is not `node <file>`. */
  command?: string[];
  /** It is meant to end with an exit code other than 0. */
  fails?: boolean;
}

export function isJavaScript({ language }: CodeBlock): boolean {
  return /^(js|javascript|mjs|cjs|node)$/i.test(language);
}

export function codeOf(block: CodeBlock): string {
  return `${block.lines.map(textOf).join('\n')}\n`;
}

export function toExample(block: CodeBlock, output?: CodeBlock): Example {
  return {
    code: codeOf(block),
    line: block.at,
    output: output && { text: codeOf(output), line: output.at },
  };
}

/** Every block in reading order, with lists and quotes opened up. */
export function flatten(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'list') return flatten(block.items.flat());
    return block.kind === 'quote' ? flatten(block.blocks) : [block];
  });
}
