import bash from 'highlight.js/lib/languages/bash';
import ini from 'highlight.js/lib/languages/ini';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import yaml from 'highlight.js/lib/languages/yaml';
import { createLowlight } from 'lowlight';
import type { Line, Span, Tone } from './blocks.ts';

const lowlight = createLowlight({ bash, ini, javascript, json, typescript, yaml });

const TONES: Record<string, Tone> = {
  'hljs-keyword': 'keyword',
  'hljs-literal': 'number',
  'hljs-number': 'number',
  'hljs-string': 'string',
  'hljs-regexp': 'string',
  'hljs-comment': 'quiet',
  'hljs-meta': 'quiet',
  'hljs-attr': 'code',
  'hljs-title': 'code',
};

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

function spansOf(node: Node, inherited?: Tone): Span[] {
  if (node.type === 'text') return [{ text: node.value, tone: inherited }];
  if (node.type !== 'element') return [];
  const [kind = ''] = (node.properties.className as string[] | undefined) ?? [];
  return node.children.flatMap((child) => spansOf(child, TONES[kind] ?? inherited));
}

export function highlight(code: string, language: string): Line[] {
  const spans = lowlight.registered(language)
    ? lowlight.highlight(language, code).children.flatMap((node) => spansOf(node))
    : [{ text: code }];
  const lines: Line[] = [[]];
  for (const span of spans) {
    span.text.split('\n').forEach((text, index) => {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...span, text });
    });
  }
  return lines;
}
