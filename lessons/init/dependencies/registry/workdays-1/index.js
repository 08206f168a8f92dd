/** Writes hours as working days of eight hours: 20 becomes "2d 4h". */
export function formatHours(hours) {
  const parts = [`${Math.floor(hours / 8)}d`, `${hours % 8}h`];
  return parts.filter((part) => !/^0[dh]/.test(part)).join(' ') || '0h';
}
