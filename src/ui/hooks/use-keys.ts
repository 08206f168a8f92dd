import { type Key, useInput } from 'ink';
import { useRef } from 'react';

const NAMED: [keyof Key, string][] = [
  ['upArrow', 'up'],
  ['downArrow', 'down'],
  ['leftArrow', 'left'],
  ['rightArrow', 'right'],
  ['pageUp', 'page-up'],
  ['pageDown', 'page-down'],
  ['home', 'home'],
  ['end', 'end'],
  ['return', 'enter'],
  ['escape', 'escape'],
  ['tab', 'tab'],
  ['backspace', 'backspace'],
  ['delete', 'backspace'],
];

const CONTROL: Record<string, string> = { '\r': 'enter', '\n': 'enter', '\t': 'tab', '\u007F': 'backspace' };

/** More different characters than this in one read are a paste, not key presses. */
const MOST_AT_ONCE = 3;

/** Calls `onKey` with a character, or with a name such as `enter`. With `onPaste`, a paste is not taken as keys. */
export function useKeys(onKey: (key: string) => void, onPaste?: () => void): void {
  // Ink subscribes a new handler only after the next frame, and a quick key press would reach the old one.
  const latest = useRef({ onKey, onPaste });
  latest.current = { onKey, onPaste };
  const handler = useRef((input: string, key: Key): void => {
    const named = NAMED.find(([flag]) => key[flag])?.[1];
    if (named) return latest.current.onKey(named);
    if (key.ctrl || key.meta) return;
    if (latest.current.onPaste && new Set(input).size > MOST_AT_ONCE) return latest.current.onPaste();
    for (const character of input) latest.current.onKey(CONTROL[character] ?? character);
  });
  useInput(handler.current);
}
