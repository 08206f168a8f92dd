export function estimate(optimistic, likely, pessimistic) {
  const expected = (optimistic + likely + pessimistic) / 6;
  return { expected, deviation: (pessimistic - optimistic) / 6 };
}
