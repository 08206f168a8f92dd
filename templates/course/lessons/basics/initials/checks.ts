import { demo, task } from 'module-workshop/kit';

task(1, 'initials takes the first letter of each word', async (t, learner) => {
  const { initials } = await learner.import('index.js');
  t.equal(initials('Test Anything Protocol'), 'TAP');
  t.equal(initials('Git'), 'G');
});

task(2, 'the letters are capitals', async (t, learner) => {
  const { initials } = await learner.import('index.js');
  t.equal(initials('continuous integration'), 'CI', "initials('continuous integration')", {
    fix: 'Turn the letters into capitals before you return them.',
  });
});

demo(async (learner) => {
  const { initials } = await learner.import('index.js');
  console.log(initials('Node Package Manager'));
});
