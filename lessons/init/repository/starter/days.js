const HOURS_IN_A_WORKING_DAY = 8;

export function toDays(hours) {
  return hours / HOURS_IN_A_WORKING_DAY;
}
