/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../limits.ts';
import type { Announcement } from '../model.ts';

interface Props {
  current: Announcement | null;
  /** Settles to whether the line was stored. An empty one clears the current one. */
  onSend(text: string): Promise<boolean>;
}

export function Announce({ current, onSend }: Props): JSX.Element {
  const [text, setText] = useState('');
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (await onSend(text)) setText('');
  };
  return (
    <form class="panel" id="announce" onSubmit={submit}>
      <div class="row">
        <input
          class="grow"
          required
          dir="auto"
          maxLength={LIMITS.messageLength}
          aria-label="Message to every learner"
          placeholder="Send a line to every learner"
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button class="primary">Send</button>
      </div>
      {current && (
        <p class="row detail">
          <span class="grow">
            On their screens: <q dir="auto">{current.text}</q>
          </span>
          <button type="button" class="link" onClick={() => onSend('')}>
            Clear
          </button>
        </p>
      )}
    </form>
  );
}
