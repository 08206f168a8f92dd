import { useEffect, useState } from 'react';
import type { Span } from '../../markdown/blocks.ts';
import { SPINNER } from '../../views/progress.ts';

const FRAME_MS = 120;

/** It ticks only while `isActive`, so that an idle UI uses no CPU. */
export function useSpinner(isActive: boolean): Span {
  const [frame, setFrame] = useState(0);
  useEffect(() => {
    const timer = isActive ? setInterval(() => setFrame((count) => count + 1), FRAME_MS) : undefined;
    return () => clearInterval(timer);
  }, [isActive]);
  return { text: SPINNER[frame % SPINNER.length] ?? '', tone: 'accent' };
}
