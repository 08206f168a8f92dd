import { useRef, useState } from 'react';
import { toWorkshopError } from '../../common/errors.ts';
import type { Problem } from '../../common/result.ts';

export interface Task {
  /** What is being done, while something is. */
  label: string | undefined;
  /** Does slow work, one piece at a time. `report` changes the label. */
  start(label: string, work: (report: (label: string) => void) => Promise<unknown>): void;
}

export function useTask(onError: (problem: Problem) => void): Task {
  const [label, setLabel] = useState<string>();
  const isBusy = useRef(false);
  return {
    label,
    start(first, work) {
      if (isBusy.current) return;
      isBusy.current = true;
      setLabel(first);
      work(setLabel)
        .catch((error: unknown) => {
          const { message, fix } = toWorkshopError(error);
          onError({ message, fix });
        })
        .finally(() => {
          isBusy.current = false;
          setLabel(undefined);
        });
    },
  };
}
