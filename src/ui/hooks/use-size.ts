import { useStdout } from 'ink';
import { useEffect, useState } from 'react';

export interface Size {
  width: number;
  height: number;
}

/** The room for a screen. The last row stays free: Ink wipes the scrollback when a frame fills the terminal. */
export function useSize(): Size {
  const { stdout } = useStdout();
  const [, redraw] = useState(0);
  useEffect(() => {
    const onResize = (): void => redraw((count) => count + 1);
    stdout.prependListener('resize', onResize);
    return () => void stdout.off('resize', onResize);
  }, [stdout]);
  return { width: Math.max(16, (stdout.columns || 80) - 2), height: Math.max(6, (stdout.rows || 24) - 1) };
}
