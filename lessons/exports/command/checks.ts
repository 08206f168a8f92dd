import { type Folder, type Ran, demo, fail, once, pack, readManifest, show, task } from 'module-workshop/kit';

const COMMAND = 'task-estimate';
const STACK_TRACE = /^\s+at .*:\d+:\d+/m;

const install = once(async (learner: Folder) => (await pack(learner)).install());

async function run(learner: Folder, args: string): Promise<Ran> {
  const user = await install(learner);
  const ran = await user.run(COMMAND, args.split(' ').filter(Boolean));
  if (ran.code === undefined) fail(await user.explain(ran));
  return ran;
}

/** Whether the text holds both numbers, rounded to one decimal place or more. */
function shows(text: string, expected: number, deviation: number): boolean {
  const printed = [...text.matchAll(/\d+(\.\d+)?/g), ...text.matchAll(/\d+,\d+/g)].map(([digits]) =>
    Number(digits.replace(',', '.')),
  );
  return [expected, deviation].every((value) => printed.some((each) => Math.abs(each - value) < 0.051));
}

task(1, 'installing the package gives the command task-estimate', async (t, learner) => {
  t.ok(readManifest(learner).bin, 'package.json has no `bin` field yet.', {
    fix: `Add \`"bin": { "${COMMAND}": "…" }\`, with the path of the command's file.`,
  });
  await run(learner, '3 6 15');
});

task(2, 'it prints the estimate, and exits with 0', async (t, learner) => {
  const cases: [args: string, expected: number, deviation: number, fix: string][] = [
    [
      '3 6 15',
      7,
      2,
      'Print both fields of the result with `console.log`. They must come from the three arguments.',
    ],
    ['0 12 30', 13, 5, 'It must work for any three valid times. Zero is one.'],
    [
      '0.5 2 9.5',
      3,
      1.5,
      'Times need not be whole. Use `Number`, not `parseInt`, and keep at least one decimal place.',
    ],
  ];
  for (const [args, expected, deviation, fix] of cases) {
    const ran = await run(learner, args);
    const isRefusal = !STACK_TRACE.test(ran.stderr) || /^TypeError: Each time/m.test(ran.stderr);
    if (!ran.ok && !isRefusal) fail(await (await install(learner)).explain(ran));
    const said = /^TypeError: .*/m.exec(ran.stderr)?.[0] ?? ran.output.trim();
    t.ok(
      ran.ok,
      `\`${ran.command}\` should exit with 0, but it exited with ${ran.code}. It printed ${show(said)}.`,
      {
        fix:
          args === '3 6 15'
            ? 'These times are valid. The arguments start at `process.argv[2]`, and are always text: convert each with `Number`.'
            : fix,
      },
    );
    if (shows(ran.stdout, expected, deviation)) continue;
    fail({
      message: `The standard output of \`${ran.command}\``,
      expected: `any text with the numbers ${expected} and ${deviation}`,
      actual: show(ran.stdout.trim()),
      fix: ran.stdout.includes('[object Object]')
        ? 'An object cannot go into a text as a whole. Put in its two fields, one by one.'
        : fix,
    });
  }
});

task(3, 'bad input gets a message, and an exit code other than 0', async (t, learner) => {
  const inCatch = 'In your `catch`, set `process.exitCode = 1`.';
  const cases: [args: string, fix: string][] = [
    ['15 6 3', inCatch],
    ['3 six 15', inCatch],
    ['', 'Set `process.exitCode = 1` wherever you refuse the input.'],
    ['3 6', 'Refuse the input unless there are exactly three arguments.'],
    ['3 6 15 20', 'Refuse the input unless there are exactly three arguments: `estimate` ignores a fourth.'],
    [
      '3 6 15x',
      "Convert with `Number`. `parseFloat` drops the letters from '15x', and so hides the mistake.",
    ],
    ['-3 6 15', inCatch],
  ];
  for (const [args, fix] of cases) {
    const { command, ...ran } = await run(learner, args);
    if (/^ReferenceError/m.test(ran.stderr))
      fail(await (await install(learner)).explain({ ...ran, command }));
    t.notOk(ran.ok, `\`${command}\` is bad input, but it exited with 0, which means success.`, { fix });
    t.doesNotMatch(
      ran.output,
      STACK_TRACE,
      `\`${command}\` printed a stack trace, which means nothing to a user.`,
      {
        fix: 'Call `estimate` inside `try`. In `catch`, print only `error.message`, not the whole error.',
      },
    );
    t.ok(ran.stderr.trim(), `\`${command}\` printed nothing to standard error.`, {
      fix: 'Say what is wrong with `console.error`. `console.log` is for results.',
    });
    t.notOk(
      shows(ran.stdout, 7, 2) || /NaN/.test(ran.stdout),
      `\`${command}\` complained, but it printed a result too: ${show(ran.stdout.trim())}.`,
      {
        fix: 'Setting `process.exitCode` does not stop the program. Put the rest in an `else`, or throw an error.',
      },
    );
  }
});

demo(async (learner) => {
  for (const args of ['1 4 13', '13 4 1', '']) {
    const { command, stdout, stderr, code } = await run(learner, args);
    console.log(`$ ${command}`);
    for (const [label, text] of Object.entries({ 'standard output': stdout, 'standard error': stderr })) {
      if (text.trim()) console.log(`  ${label}: ${text.trim().replaceAll('\n', '\n    ')}`);
    }
    console.log(`  exit code: ${code}`);
  }
});
