import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseNumber } from '../../main/bridge/conversions/number';
import { digits, digitsFrom, digitsOf, fc } from './seeded';

const LOCALES = ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'es-ES', 'pt-BR', 'sv-SE'];
const formats = LOCALES.flatMap((locale) =>
  [true, false].map((useGrouping) => new Intl.NumberFormat(locale, { useGrouping, maximumFractionDigits: 4 })),
);
const format = fc.constantFrom(...formats);
const amount = fc
  .tuple(fc.integer(), fc.constantFrom(1, 10, 100, 1000, 10_000))
  .map(([whole, divisor]) => whole / divisor);
const mark = fc.constantFrom('.' as const, ',' as const, undefined);

test('a number as any locale writes it is read exactly, given that locale’s decimal mark', () =>
  fc.assert(
    fc.property(amount, format, (value, style) => {
      const parsed = parseNumber(style.format(value), style.format(1.5).includes(',') ? ',' : '.');
      assert.deepEqual(parsed, { number: String(value) });
    }),
  ));

test('with no known decimal mark, a number is read exactly or called ambiguous', () =>
  fc.assert(
    fc.property(amount, format, (value, style) => {
      const parsed = parseNumber(style.format(value));
      assert.deepEqual(parsed, 'number' in parsed ? { number: String(value) } : { problem: 'ambiguousNumber' });
    }),
  ));

test('one separator before three digits is never guessed', () =>
  fc.assert(
    fc.property(digitsFrom('123456789', 1, 3), fc.constantFrom('.', ','), digits(3), (...parts) =>
      assert.deepEqual(parseNumber(parts.join('')), { problem: 'ambiguousNumber' }),
    ),
  ));

test('whatever is accepted is a plain number with all the typed digits', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789., '-+ek²½") }), mark, (typed, known) => {
      const parsed = parseNumber(typed, known);
      if ('problem' in parsed) return;
      assert.match(parsed.number, /^-?\d+(\.\d+)?$/);
      assert.equal(BigInt(digitsOf(parsed.number)), BigInt(digitsOf(typed)));
    }),
  ));

for (const typed of ['1e3', '5k', '1-2', '1,2,3', '1.2.3', '12 34', '10²', '1½', '-', '1,234,56']) {
  test(`"${typed}" is not a number`, () => assert.deepEqual(parseNumber(typed, '.'), { problem: 'invalidNumber' }));
}
