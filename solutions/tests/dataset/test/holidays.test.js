import Ajv from 'ajv';
import test from 'tape';
import holidays from '../holidays.json' with { type: 'json' };
import schema from '../schema.json' with { type: 'json' };

test('the holidays follow the schema', (t) => {
  const ajv = new Ajv();
  const valid = ajv.validate(schema, holidays);
  t.ok(valid, ajv.errorsText());
  t.end();
});
