import type { Problem } from '../../common/result.ts';
import { show } from '../show.ts';
import type { Call } from '../watch-calls.ts';

export interface MissingExport {
  file: string;
  name: string;
  /** The module's namespace. */
  exports: Record<string, unknown>;
  isCommonJs: boolean;
}

export function explainMissingExport({ file, name, isCommonJs }: MissingExport): Problem {
  return {
    message: `${file} does not export anything named \`${name}\`.`,
    fix: isCommonJs ? `Add \`exports.${name} = ${name};\`.` : `Put \`export\` in front of \`${name}\`.`,
    file,
  };
}

/** Why a check could not use what the learner's code gave it. `error` is what the check itself then threw. */
export function explainUnusableResult(error: Error, call: Call | undefined): Problem {
  if (!call?.returned)
    return { message: `Your code gave the check something it cannot use: ${error.message}` };
  return { message: `${call.text} returned ${show(call.returned.value)}.`, file: call.file };
}
