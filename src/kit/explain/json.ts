import { errorMessage } from '../../common/errors.ts';
import { fail } from '../verdicts.ts';

export function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return fail({ message: `${file} is not valid JSON: ${errorMessage(error)}`, file });
  }
}
