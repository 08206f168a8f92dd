import holidays from './holidays.json' with { type: 'json' };

export { holidays };

export function estimate(optimistic, likely, pessimistic) {
  const expected = (optimistic + 4 * likely + pessimistic) / 6;
  const deviation = (pessimistic - optimistic) / 6;
  return { expected, deviation };
}
