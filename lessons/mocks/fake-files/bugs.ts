import type { Bug } from 'module-workshop/kit';

const THROW = 'throw new Error(`${file} is not valid JSON`)';

export const IN_LOADING: Bug[] = [
  {
    when: 'only the first task is loaded',
    replace: { 'JSON.parse(text)': 'JSON.parse(text).slice(0, 1)' },
    fix: 'Load a file of two or more tasks, and compare the whole list with `t.deepEqual`.',
  },
  {
    when: 'a missing file gives `null`, not `[]`',
    replace: { 'return []': 'return null' },
    fix: 'Load from an empty disk, and compare the result with `[]`.',
  },
  {
    when: 'broken JSON gives `[]`, with no error',
    replace: { [THROW]: 'return []' },
    fix: 'Put a file on the disk whose text is not JSON, and use `t.throws`.',
  },
  {
    when: 'the error for broken JSON does not say which file it is',
    replace: { [THROW]: "throw new Error('It is not valid JSON')" },
    fix: "Give `t.throws` a pattern with the file's name, as its second argument.",
  },
];

export const IN_SAVING: Bug[] = [
  {
    when: '`saveTasks` writes an empty list',
    replace: { 'stringify(tasks': 'stringify([]' },
    fix: 'After saving, read the file back from the same `fs`, and compare the tasks.',
  },
  {
    when: '`saveTasks` does not create the folder',
    replace: { 'fs.mkdirSync(path.dirname(file), { recursive: true });': '' },
    fix: 'On an empty disk, save to a path inside a folder, such as `/house/plan.json`.',
  },
  {
    when: '`saveTasks` leaves a file that exists as it was',
    replace: { 'fs.writeFileSync': 'if (!fs.existsSync(file)) fs.writeFileSync' },
    fix: 'Start with a file that holds other tasks. Save over it, and read it back.',
  },
];

/** No bug: the same behaviour with more functions, which a fake has and a stub lacks. A stub that throws is fine. */
export const OTHER_FUNCTIONS: Bug = {
  when: 'the file is looked at again',
  replace: {
    "readFileSync(file, 'utf8');": "readFileSync(file, 'utf8'); fs.statSync(file);",
    'null, 2));': 'null, 2)); fs.statSync(file);',
  },
};
