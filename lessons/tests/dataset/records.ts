import { type Folder, type Problem, type Unchecked, fail, show, solutionFile } from 'module-workshop/kit';

export const DATA = 'holidays.json';

const isText = (value: unknown, form: RegExp): boolean => typeof value === 'string' && form.test(value);

const RULES: Record<string, { holds(value: Unchecked): boolean; fix: string }> = {
  date: {
    holds: (date) => isText(date, /^\d{4}-\d\d-\d\d$/) && new Date(date).toJSON()?.startsWith(date),
    fix: 'Write a real date as year, month and day, with four, two and two digits: "2027-01-31".',
  },
  name: { holds: (name) => isText(name, /\S/), fix: 'Write the name as text, in double quotes.' },
  country: {
    holds: (country) => isText(country, /^[A-Z]{2}$/),
    fix: 'Write two capital letters, such as "FR".',
  },
};

function faultIn(record: Unchecked, earlier: Unchecked[]): Problem | undefined {
  if (record?.constructor !== Object) {
    return { message: `is ${show(record)}.`, fix: 'Each record must be an object, in curly braces.' };
  }
  const fields = 'A record has exactly these fields: `date`, `name` and `country`.';
  const extra = Object.keys(record).find((field) => !Object.hasOwn(RULES, field));
  if (extra !== undefined) return { message: `has a field \`${extra}\`.`, fix: fields };
  for (const [field, { holds, fix }] of Object.entries(RULES)) {
    if (!(field in record)) return { message: `has no \`${field}\`.`, fix: fields };
    if (!holds(record[field])) return { message: `has the ${field} ${JSON.stringify(record[field])}.`, fix };
  }
  const isSame = (other: Unchecked): boolean =>
    Object.keys(RULES).every((field) => other[field] === record[field]);
  return earlier.some(isSame)
    ? { message: `repeats ${record.name}, so it is there twice.`, fix: 'Delete one of the two.' }
    : undefined;
}

/** The line on which the object with this index starts. */
function lineOf(text: string, index: number): number | undefined {
  const start = [...text.matchAll(/"(?:[^"\\]|\\.)*"|\{/g)].filter(([token]) => token === '{')[index];
  return start && text.slice(0, start.index).split('\n').length;
}

/** Fails the check unless every record is good, and every holiday of the starter is still there. */
export function checkRecords(learner: Folder): void {
  const records = learner.readJson(DATA);
  if (!Array.isArray(records)) {
    fail({ message: `${DATA} must hold a list.`, fix: 'Put the records between `[` and `]`.', file: DATA });
  }
  for (const [index, record] of records.entries()) {
    const fault = faultIn(record, records.slice(0, index));
    if (!fault) continue;
    const line = lineOf(learner.read(DATA), index);
    fail({ ...fault, message: `Record ${index + 1} ${fault.message}`, file: DATA, line });
  }
  for (const { date, name, country } of JSON.parse(solutionFile(DATA))) {
    if (records.some((record) => record.date === date && record.country === country)) continue;
    fail({
      message: `${name} (${date}, ${country}) is missing, or has another date or country now.`,
      fix: 'Put it back. Mend the form of a bad record, and keep its facts.',
      file: DATA,
    });
  }
}
