import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` most likely meant, if any is near. */
export function suggest(typed: string, candidates: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  const [best] = candidates
    .map((candidate) => ({ candidate, edits: distance(word, candidate.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  if (best && best.edits <= Math.max(2, word.length / 3) && best.edits < word.length) return best.candidate;
  return word.length < 3 ? undefined : candidates.find((candidate) => candidate.toLowerCase().includes(word));
}
