const formatDays = require('./format.js');

function estimate(optimistic, likely, pessimistic) {
  const expected = (optimistic + 4 * likely + pessimistic) / 6;
  const deviation = (pessimistic - optimistic) / 6;
  return { expected, deviation };
}

function describe(optimistic, likely, pessimistic) {
  const result = estimate(optimistic, likely, pessimistic);
  const expected = formatDays(result.expected);
  return `${expected}, give or take ${formatDays(result.deviation)}`;
}

exports = { estimate, describe };
