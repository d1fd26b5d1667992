import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { decode } from './decode.ts';
import { detectEncoding } from './detect-encoding.ts';

test('Unicode text is detected and decoded wherever its chunks end', async () => {
  const encoding = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');

  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme' }),
      encoding,
      fc.boolean(),
      fc.integer({ min: 1, max: 9 }),
      async (name, encoding, addBOM, size) => {
        const text = `email,name\nada@example.com,${name}`;
        const bytes = iconv.encode(text, encoding, { addBOM });
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
          bytes.subarray(n * size, (n + 1) * size),
        );
        const part = { read: () => chunks };

        const detected = await detectEncoding(part);

        expect((await Array.fromAsync(decode(part, detected.encoding))).join('')).toBe(text);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
