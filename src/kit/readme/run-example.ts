import type { Problem } from '../../common/result.ts';
import { shorten } from '../../common/text.ts';
import { explainEnding } from '../../sandbox/ending.ts';
import type { Folder } from '../folder.ts';
import type { Ran } from '../programs.ts';
import { type Claim, claimsIn } from './claims.ts';
import type { Example } from './examples.ts';
import { instrument, observed, withoutRecords } from './observe.ts';
import { firstMissingLine, isSameOutput } from './same-output.ts';
import { parseExample } from './syntax.ts';

export interface ExampleResult {
  /** Why it does not run as it says. `line` counts from the top of the Markdown text. */
  problem?: Problem;
  /** It ran to its end, whether or not its claims are true. */
  ran: boolean;
  /** How many of its claims were found true. */
  claimsKept: number;
  output: string;
}

const SECONDS = { node: 5, tool: 40 };

function explainCrash(ran: Ran, example: Example, file: string): Problem {
  if (ran.ending.kind !== 'exited')
    return { ...explainEnding(ran.ending, 'The example'), line: example.line };
  const lines = withoutRecords(ran.output).trim().split('\n');
  const error = lines.find((line) => /^\w*Error\b/.test(line));
  const at = lines.map((line) => /^:(\d+)/.exec(line.split(/[\\/]/).at(-1)?.replace(file, '') ?? '')?.[1]);
  return {
    message: error
      ? `The example stops with ${error.replace(/ imported from .*/, '')}`
      : `The example ends with exit code ${ran.code}:\n${lines.slice(-8).join('\n')}`,
    fix: /export named|Named export|is not a function/.test(error ?? '')
      ? 'Import the names that the package exports, in curly braces, and check their spelling.'
      : 'Make it a whole program, which works when it is copied into a file and run.',
    line: example.line + Number(at.find(Boolean) ?? 0),
  };
}

function judgeClaim(claim: Claim, seen: string[], output: string): Omit<Problem, 'line'> | undefined {
  const { text, about } = claim;
  if ([...seen, seen.join('\n')].some((actual) => isSameOutput(text, actual))) return undefined;
  const isAboutOutput = about?.kind !== 'log' || text.includes('\n');
  if (isAboutOutput && firstMissingLine(text, output) < 0) return undefined;
  if (about && seen.length === 0) {
    return { message: `The example claims ${text}, but that line never runs.`, fix: 'Correct the example.' };
  }
  const verb = about?.kind === 'value' ? 'gives' : 'prints';
  return {
    message: `${about ? `\`${shorten(about.source.replace(/\s+/g, ' '), 70)}\`` : 'The example'} ${verb} something other than what its comment claims.\n  it claims  ${text}\n  it ${verb.padEnd(6)}  ${shorten((about ? seen.join('\n') : output).trim(), 600) || 'nothing'}`,
    fix: 'Copy the real result into the comment, or correct the code.',
  };
}

function judgeOutput({ output: claimed }: Example, output: string): Problem | undefined {
  const missing = claimed ? firstMissingLine(claimed.text, output) : -1;
  if (!claimed || missing < 0) return undefined;
  const printed = shorten(output.trim(), 1200).replace(/^/gm, '  ');
  return {
    message: `The example does not print this line of its output. It prints${output.trim() ? `:\n${printed}` : ' nothing.'}`,
    fix: 'Copy the real output into the text, or correct the code.',
    line: claimed.line + 1 + missing,
  };
}

export async function runExample(folder: Folder, example: Example): Promise<ExampleResult> {
  const { code, line, command, file = 'example.mjs' } = example;
  const parsed = parseExample(code);
  if (parsed.kind === 'syntax-error' && !example.fails && !command) {
    const message = `The example is not valid JavaScript: ${parsed.message}.`;
    const fix = /[‘’“”]/.test(parsed.message)
      ? "Your editor made that quote curly. Type a straight one: `'`."
      : 'A `js` block holds only code, and ends with a line of three backticks. Commands and output go in blocks of their own.';
    return { problem: { message, fix, line: line + parsed.line }, ran: false, claimsKept: 0, output: '' };
  }
  const claims = claimsIn(code);
  folder.write(file, instrument(code, claims));
  const [program = 'node', ...args] = command ?? ['node', file];
  const ran = await (program === 'node'
    ? folder.node(args, { seconds: command ? SECONDS.tool : SECONDS.node })
    : folder.exec(program, args, { seconds: SECONDS.tool }));
  folder.write(file, code);

  const output = withoutRecords(ran.output);
  const failed = (problem: Problem): ExampleResult => ({ problem, ran: ran.ok, claimsKept: 0, output });
  if (ran.code === undefined || (!ran.ok && !example.fails)) {
    return failed(explainCrash(ran, example, file.split('/').at(-1) ?? file));
  }
  if (ran.ok && example.fails) {
    return failed({
      message: 'The example is marked `fails`, but it succeeds.',
      fix: 'Remove `fails`.',
      line,
    });
  }
  let claimsKept = example.output ? 1 : 0;
  for (const [index, claim] of claims.entries()) {
    const problem = judgeClaim(claim, observed(ran.stdout, index), output);
    if (!problem) claimsKept += 1;
    else if (!claim.isDoubtful) return failed({ ...problem, line: line + claim.line });
  }
  const problem = judgeOutput(example, output);
  return problem ? failed(problem) : { ran: true, claimsKept, output };
}
