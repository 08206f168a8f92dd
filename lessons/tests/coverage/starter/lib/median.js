export function median(times) {
  if (times.length === 0) {
    throw new RangeError('There are no times');
  }
  const sorted = times.toSorted();
  const middle = Math.floor(sorted.length / 2);
  if (sorted.length % 2 === 0) {
    return (sorted[middle - 1] + sorted[middle]) / 2;
  }
  return sorted[middle];
}
