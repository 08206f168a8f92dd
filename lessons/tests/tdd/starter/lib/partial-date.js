export function parsePartialDate(text) {
  // Write a test first. Then come back here.
}
