import * as fc from 'fast-check';
import { jsonObjects } from './json-objects.ts';

test('finds the objects of an array, however it is indented and wherever the pieces end', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', '"', '\\', '{', '}', '\n') });
  const objects = fc.array(fc.dictionary(text, fc.jsonValue({ stringUnit: text, maxDepth: 3 })));

  await fc.assert(
    fc.asyncProperty(
      objects,
      fc.constantFrom(0, 2, '\t'),
      fc.integer({ min: 1, max: 20 }),
      async (objects, indent, size) => {
        const json = JSON.stringify(objects, null, indent);

        const found = await Array.fromAsync(jsonObjects(json.match(new RegExp(`.{1,${size}}`, 'gs'))));

        expect(found.flat().map(({ text }) => JSON.parse(text))).toEqual(JSON.parse(json));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
