import {
  type ExampleResult,
  type Folder,
  type Readme,
  type ReadmeGaps,
  demo,
  fail,
  newFolder,
  once,
  readReadme,
  readmeGaps,
  runReadme,
  task,
} from 'module-workshop/kit';

const API_WORDS = [
  'estimate',
  'optimistic',
  'likely',
  'pessimistic',
  'expected',
  'deviation',
  'TypeError',
  'RangeError',
];

/** An example that shows a real result cannot stay true with this in the package's place. */
const IMPOSTOR = 'export const estimate = () => ({ expected: -7.25, deviation: -3.5 });';

const read = once(async (learner: Folder): Promise<{ readme: Readme; gaps: ReadmeGaps; name: string }> => {
  const readme = await readReadme(learner);
  if (!readme) learner.need('README.md');
  if (!readme || !/\.(md|markdown)$/i.test(readme.file)) {
    const message = `${readme?.file} does not end in .md, so it is not shown as Markdown.`;
    return fail({ message, fix: 'Rename it to `README.md`.' });
  }
  const { name = 'task-estimate', license } = learner.readJson('package.json');
  return { readme, name, gaps: readmeGaps(readme, { name, license }) };
});

/** Runs the README in another project, which has installed the package with these changes. */
async function runAsUser(learner: Folder, changes: Record<string, string> = {}): Promise<ExampleResult> {
  const { readme, name, gaps } = await read(learner);
  if (gaps.usage) fail(gaps.usage);
  if (readme.examples.length === 0) {
    fail({
      message: 'The example is not marked as JavaScript, so it cannot be run.',
      fix: 'Write `js` after the three backticks that start it.',
    });
  }
  const user = newFolder();
  for (const file of learner.list().filter((each) => /\.([cm]?js|json)$/.test(each))) {
    user.write(`node_modules/${name}/${file}`, changes[file] ?? learner.read(file));
  }
  return runReadme(user, readme, name);
}

task(1, 'README.md says what the package is', async (t, learner) => {
  const { readme, gaps } = await read(learner);
  const [title] = readme.sections;
  t.ok(title && !/^(install|usage|api|licen)\w*$/i.test(title.title), `${readme.file} has no title.`, {
    fix: "Start it with a line that has `#`, a space, and the package's name.",
  });
  if (gaps.about) fail(gaps.about);
  const opening = [title?.title, ...readme.paragraphs.slice(0, 1).map(({ text }) => text)].join(' ');
  t.doesNotMatch(
    opening,
    /^warmth\b|celsius/i,
    `${readme.file} begins by describing the lesson's example, warmth.`,
    {
      fix: 'Give it the name of your own package, and say what `estimate` does.',
    },
  );
});

task(1, 'it shows how to install the package', async (_, learner) => {
  const { gaps } = await read(learner);
  if (gaps.install) fail(gaps.install);
});

task(2, 'the example runs, and prints what it claims', async (t, learner) => {
  const { problem, claimsKept, output } = await runAsUser(learner);
  if (problem) fail(problem);
  const printed = output.trim().split('\n', 1)[0];
  t.ok(claimsKept > 0, 'The example runs, but it does not show its result.', {
    fix: printed
      ? `After the \`console.log\`, add the comment \`// => ${printed}\`.`
      : 'Print the result with `console.log`, and put `// =>` and what it prints at the end of that line.',
  });
  const faked = await runAsUser(learner, { 'index.js': IMPOSTOR });
  t.ok(
    faked.problem ?? faked.claimsKept < claimsKept,
    'No result that the example shows comes from `estimate`.',
    {
      fix: 'Call `estimate` with three times, and show the numbers that it returns.',
    },
  );
});

task(
  3,
  'the API section describes estimate',
  async (t, learner) => {
    const { file, sections } = (await read(learner)).readme;
    const api = sections.slice(1).find(({ title }) => /\bapi\b|reference|^estimate\b/i.test(title));
    if (!api)
      fail({
        message: `${file} has no API section.`,
        fix: 'Add a line `## API`, and describe `estimate` under it.',
      });
    const missing = API_WORDS.filter(
      (word) => !`${api.title} ${api.text}`.toLowerCase().includes(word.toLowerCase()),
    );
    t.ok(missing.length === 0, `The API section does not mention \`${missing.join('`, `')}\`.`, {
      fix: 'Say what goes in, what comes out and what is thrown, with the names that index.js uses.',
      file,
      line: api.line,
    });
  },
  { after: 1 },
);

task(
  4,
  'the licence agrees with package.json',
  async (_, learner) => {
    const { gaps } = await read(learner);
    if (gaps.licence) fail(gaps.licence);
  },
  { after: 1 },
);

task(
  4,
  'a badge shows the version',
  async (t, learner) => {
    const { readme, name } = await read(learner);
    const { file, images } = readme;
    const fix = `Add this line, outside any code block: \`![version](https://img.shields.io/npm/v/${name})\``;
    const badges = images.filter(({ url }) => /^https?:/.test(url));
    t.ok(
      badges.length > 0,
      `${file} has no badge. An image needs the \`!\` in front, or it is only a link.`,
      { fix },
    );
    const { version } = learner.readJson('package.json');
    const showsVersion = (url: string): boolean =>
      url.includes(version) ||
      (/\/(v|version|js|npm)\//.test(url) &&
        !/\/npm\/(?!v\/)\w{1,9}\//.test(url) &&
        url.includes(`/${name}`));
    const isRight = badges.some(({ url }) => showsVersion(url.replaceAll('%40', '@').replace(/%2F/gi, '/')));
    t.ok(isRight, `The badge ${badges[0]?.url} does not show the version of ${name}.`, { fix, file });
  },
  { after: 1 },
);

demo(async (learner) => {
  const { output, problem, ran } = await runAsUser(learner);
  console.log(output.trimEnd() || 'The example printed nothing.');
  if (problem && !ran) fail(problem);
});
