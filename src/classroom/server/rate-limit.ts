import { HTTPException } from 'hono/http-exception';

const MOST_KEYS = 50_000;

/** A token bucket for each key. */
export class RateLimit {
  readonly #buckets = new Map<string, { tokens: number; at: number }>();

  constructor(
    readonly limit: { burst: number; perSecond: number },
    readonly message: string,
  ) {}

  /** Refuses the request when the bucket is empty. */
  check(key: string): void {
    if (this.#tokens(key) < 1) throw new HTTPException(429, { message: this.message });
  }

  spend(key: string): void {
    this.check(key);
    if (this.#buckets.size >= MOST_KEYS) this.#buckets.clear();
    this.#buckets.set(key, { tokens: this.#tokens(key) - 1, at: performance.now() });
  }

  #tokens(key: string): number {
    const { burst, perSecond } = this.limit;
    const bucket = this.#buckets.get(key);
    return bucket
      ? Math.min(burst, bucket.tokens + ((performance.now() - bucket.at) / 1000) * perSecond)
      : burst;
  }
}
