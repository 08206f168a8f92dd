const FORM = /^\d{4}(-\d{2})?(-\d{2})?$/;

const daysIn = (year, month) => new Date(year, month, 0).getDate();

export function parsePartialDate(text) {
  if (typeof text !== 'string') {
    throw new TypeError('A date must be a string');
  }
  if (!FORM.test(text)) {
    throw new RangeError('Expected YYYY, YYYY-MM or YYYY-MM-DD');
  }
  const [year, month, day] = text.split('-').map(Number);
  if (month === undefined) return { year };
  if (month < 1 || month > 12) {
    throw new RangeError(`There is no month ${month}`);
  }
  if (day === undefined) return { year, month };
  if (day < 1 || day > daysIn(year, month)) {
    throw new RangeError(`That month has no day ${day}`);
  }
  return { year, month, day };
}
