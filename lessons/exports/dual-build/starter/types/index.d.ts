/** Turns three guesses into an expected time, and how far off it may be. */
export declare function estimate(
  optimistic: number,
  likely: number,
  pessimistic: number,
): { expected: number; deviation: number };
