/** Turns a title into small letters, digits and hyphens. */
export function slug(title) {
  const plain = title.normalize('NFKD').replace(/\p{Mark}/gu, '');
  const words = plain.toLowerCase().match(/[\p{Letter}\d]+/gu);
  return (words ?? []).join('-');
}
