import type { CheckResult, LessonResult } from '../common/result.ts';
import { oneLine } from '../common/text.ts';

const describe = (text: string): string => oneLine(text).replace(/[\\#]/g, '\\$&');

/** JSON strings are valid YAML, and cannot break out of their line. */
function diagnostics(fields: object): string[] {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return [];
  return ['  ---', ...entries.map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`), '  ...'];
}

function pointOf(
  lesson: string,
  { task, name, status, ...details }: CheckResult,
): [boolean, string, string[]] {
  const title = describe(`${lesson} ${task}: ${name}`);
  if (status === 'skip') return [true, `${title} # SKIP ${describe(details.message ?? '')}`.trimEnd(), []];
  return [status !== 'fail', title, diagnostics(details)];
}

export function toTap(results: LessonResult[]): string {
  const points = results.flatMap(({ lesson, checks, error }): [boolean, string, string[]][] => [
    ...checks.map((check) => pointOf(lesson, check)),
    ...(error
      ? [[false, `${lesson} could not be judged`, diagnostics(error)] as [boolean, string, string[]]]
      : []),
  ]);
  const lines = points.flatMap(([ok, title, extra], index) => [
    `${ok ? 'ok' : 'not ok'} ${index + 1} ${title}`,
    ...extra,
  ]);
  return `${['TAP version 13', ...lines, `1..${points.length}`].join('\n')}\n`;
}
