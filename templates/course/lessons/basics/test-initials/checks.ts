import { demo, plantBugs, task } from 'module-workshop/kit';

const tests = plantBugs({
  module: ['index.js'],
  testFile: 'test/initials.test.js',
  bugs: [
    {
      when: 'the letters are not turned into capitals',
      replace: { '.toUpperCase()': '' },
      fix: 'Test a text in small letters.',
    },
    {
      when: 'the first word is left out',
      replace: { "split(' ')": "split(' ').slice(1)" },
    },
    {
      when: 'the words after the second are left out',
      replace: { "split(' ')": "split(' ').slice(0, 2)" },
      fix: 'Test a text of three words or more.',
    },
  ],
});

task(1, 'your tests pass on the correct module', (_, learner) => tests.expectGreen(learner));
task(2, 'they catch the planted bugs', (_, learner) => tests.expectCaught(learner));

demo((learner) => tests.show(learner));
