export function initials(text) {
  const letters = text.split(' ').map((word) => word[0]);
  return letters.join('').toUpperCase();
}
