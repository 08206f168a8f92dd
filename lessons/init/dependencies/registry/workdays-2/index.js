/** Version 2 renames formatHours to format, and lets the caller choose the length of a day. */
export function format(hours, { day = 8 } = {}) {
  const parts = [`${Math.floor(hours / day)}d`, `${hours % day}h`];
  return parts.filter((part) => !/^0[dh]/.test(part)).join(' ') || '0h';
}
