export function initials(text) {
  return text;
}
