import { eastAsianWidth } from 'get-east-asian-width';

/** Latin text and our own marks: one column a character. This spares most runs the cost of a segmenter. */
const SIMPLE = /^[ -~\u00A0-\u00AC\u00AE-\u024F\u2010-\u2027\u2190-\u2193\u2212\u2500-\u25EF\u2714\u2718]*$/;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): string[] {
  if (SIMPLE.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return [...segmenter.segment(text)].map(({ segment }) => segment);
}

function graphemeWidth(grapheme: string): number {
  if (/^[\p{Mark}\p{Default_Ignorable_Code_Point}\p{Control}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  if (SIMPLE.test(text)) return text.length;
  return graphemesOf(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}
