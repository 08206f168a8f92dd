const MONTHS = [
  'January', 'February', 'March', 'April', 'May', 'June', 'July',
  'August', 'September', 'October', 'November', 'December',
];

function split(date) {
  const [year, month, day] = date.split('-').map(Number);
  return { year, month: MONTHS[month - 1], day };
}

const inFull = ({ day, month, year }) => `${day} ${month} ${year}`;

/** Both dates are text in the form YYYY-MM-DD. */
export function formatRange(start, end) {
  if (end < start) {
    throw new RangeError('The end is before the start');
  }
  const from = split(start);
  const to = split(end);
  if (from.year !== to.year) return `${inFull(from)} to ${inFull(to)}`;
  if (from.month !== to.month) return `${from.day} ${from.month} to ${inFull(to)}`;
  if (from.day !== to.day) return `${from.day} to ${inFull(to)}`;
  return inFull(to);
}
