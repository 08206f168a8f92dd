import path from 'node:path';
import { readTextIfFile } from '../../common/files.ts';
import { hang } from '../../markdown/wrap.ts';
import { paragraphs } from '../../views/result.ts';
import { takeHome } from '../../workspace/take-home.ts';
import { withActivity } from '../activity.ts';
import { type ExitCode, type GlobalOptions, needWorkspace } from '../context.ts';
import { cdCommand, messageWidth, notify, say, write } from '../output.ts';

function nameIn(dir: string): string {
  return /"name"\s*:\s*"([@\w./-]+)"/.exec(readTextIfFile(path.join(dir, 'package.json')) ?? '')?.[1] ?? '';
}

/** Each step is some words, then its commands. */
function releaseSteps(dir: string): string[][] {
  const name = nameIn(dir);
  const base = name.split('/').at(-1) || 'my-module';
  const cd = cdCommand(dir);
  return [
    [
      'Go there. From now on, npm talks to the real registry.',
      ...(cd ? [cd] : []),
      'npm install',
      'npm test',
    ],
    [
      'Create an account at https://www.npmjs.com/signup, and switch on two-factor authentication in its settings.',
    ],
    [
      name.startsWith('@')
        ? 'The scope must be your npm user name: write that for YOUR-NAME. Change it in your README and tests too.'
        : `If \`npm view ${base}\` finds a package, the name is taken. Then use your scope: write your npm user name for YOUR-NAME. Change it in your README and tests too.`,
      `npm pkg set name=@YOUR-NAME/${base}`,
    ],
    [
      'Create an account at https://github.com, and an empty repository there. Here YOUR-NAME is your name on GitHub. Push, and watch your workflow run.',
      `npm pkg set repository=github:YOUR-NAME/${base}`,
      'npm install',
      'git add .',
      'git commit -m "Set the public addresses"',
      `git remote add origin https://github.com/YOUR-NAME/${base}.git`,
      'git push -u origin HEAD --follow-tags',
    ],
    [
      'Read the list of files, then publish. A version number can never be used again, and you can freely unpublish for only 72 hours.',
      'npm pack --dry-run',
      'npm login',
      'npm publish --access public',
    ],
    [
      "For later releases, add your release workflow as a trusted publisher in the package's settings on npmjs.com. It then needs no token.",
    ],
  ];
}

export async function run(options: GlobalOptions, dir: string): Promise<ExitCode> {
  const { workspace } = await needWorkspace(options);
  const target = path.resolve(dir);
  for (const notice of await withActivity('Copying your module', () => takeHome(workspace, target)))
    notify(notice);
  say(`Your module is now in ${target}, as a git repository with no practice settings.`, { tone: 'good' });
  say('\nThe steps to a real first release:', { bold: true });
  for (const [index, [words = '', ...commands]] of releaseSteps(target).entries()) {
    write([
      [],
      ...hang([{ text: `${index + 1}. ` }], paragraphs(words, messageWidth() - 3)),
      ...commands.map((command) => [{ text: `     ${command}`, tone: 'accent' as const }]),
    ]);
  }
  return 0;
}
