import markdownIt from 'markdown-it';
import { inert } from '../common/text.ts';
import type { Block, CodeBlock, Span } from './blocks.ts';
import { highlight } from './highlight.ts';

const markdown = markdownIt();

type Token = ReturnType<typeof markdown.parse>[number];

function spansOf(inline: Token | undefined): Span[] {
  const spans: Span[] = [];
  const style: Omit<Span, 'text'> = {};
  let href = '';
  for (const token of inline?.children ?? []) {
    // An entity such as &#27; becomes a control character only here.
    const text = inert(token.content).replace(/[\t\n]/g, ' ');
    const opens = token.nesting === 1 || undefined;
    if (token.tag === 'strong') style.bold = opens;
    else if (token.tag === 'em') style.italic = opens;
    else if (token.type === 'link_open') href = String(token.attrGet('href') ?? '');
    else if (token.type === 'link_close') {
      if (spans.at(-1)?.text !== href) spans.push({ text: ` (${href})`, tone: 'quiet' });
    } else if (token.type === 'softbreak') spans.push({ text: ' ' });
    else if (token.type === 'hardbreak') spans.push({ text: '\n' });
    else if (token.type === 'code_inline') spans.push({ ...style, text, tone: 'code', inline: true });
    else if (text) spans.push({ ...style, text });
  }
  return spans;
}

function codeBlockOf(token: Token): CodeBlock {
  const [, language = '', rest = ''] = /^(\S*)(.*)$/s.exec(token.info.trim()) ?? [];
  const attributes = [...rest.matchAll(/([\w-]+)(?:=(?:"([^"]*)"|(\S*)))?/g)].map(
    ([, name, quoted, bare]) => [name, quoted ?? bare ?? ''],
  );
  return {
    kind: 'code',
    language,
    attributes: Object.fromEntries(attributes),
    lines: highlight(token.content.replace(/\n$/, ''), language),
    at: (token.map?.[0] ?? 0) + 1,
  };
}

/** Splits a run of tokens into its top-level elements, each with the tokens inside it. */
function elementsOf(tokens: Token[]): { token: Token; inside: Token[] }[] {
  const elements: { token: Token; inside: Token[] }[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0) elements.push({ token, inside: [] });
    else if (depth + token.nesting > 0) elements.at(-1)?.inside.push(token);
    depth += token.nesting;
  }
  return elements;
}

function blockOf({ token, inside }: { token: Token; inside: Token[] }): Block {
  switch (token.type) {
    case 'heading_open':
      return { kind: 'heading', level: Number(token.tag.slice(1)), spans: spansOf(inside[0]) };
    case 'bullet_list_open':
    case 'ordered_list_open':
      return {
        kind: 'list',
        start: token.tag === 'ol' ? Number(token.attrGet('start') ?? 1) : undefined,
        items: elementsOf(inside).map((item) => elementsOf(item.inside).map(blockOf)),
      };
    case 'blockquote_open':
      return { kind: 'quote', blocks: elementsOf(inside).map(blockOf) };
    case 'table_open':
      return {
        kind: 'table',
        rows: elementsOf(inside)
          .flatMap((section) => elementsOf(section.inside))
          .map((row) => elementsOf(row.inside).map((cell) => spansOf(cell.inside[0]))),
      };
    case 'fence':
    case 'code_block':
      return codeBlockOf(token);
    case 'hr':
      return { kind: 'rule' };
    default:
      return { kind: 'paragraph', spans: spansOf(inside[0]) };
  }
}

export function parseMarkdown(text: string): Block[] {
  return elementsOf(markdown.parse(inert(text), {})).map(blockOf);
}
