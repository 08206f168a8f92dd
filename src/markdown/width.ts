import { eastAsianWidth } from 'get-east-asian-width';

/** Latin text and our own marks: one column a character. This spares most runs the cost of a segmenter. */
const SIMPLE =
  /^[ -~\u00A0-\u00AC\u00AE-\u024F\u2010-\u2027\u2190-\u2193\u2212\u2500-\u25EF\u2714\u2718\u2800-\u28FF]*$/;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): string[] {
  if (SIMPLE.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return [...segmenter.segment(text)].map(({ segment }) => segment);
}

/** Built on first use: as literals, these would cost every command a millisecond. */
let classes: { invisible: RegExp; emoji: RegExp } | undefined;

function graphemeWidth(grapheme: string): number {
  classes ??= {
    invisible: new RegExp(String.raw`^[\p{Mark}\p{Default_Ignorable_Code_Point}\p{Control}]+$`, 'u'),
    emoji: new RegExp(String.raw`\p{Emoji_Presentation}|\p{Emoji}\uFE0F`, 'u'),
  };
  if (classes.invisible.test(grapheme)) return 0;
  return classes.emoji.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  if (SIMPLE.test(text)) return text.length;
  return graphemesOf(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}
