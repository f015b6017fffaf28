import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parsePhone } from '../../main/bridge/conversions/phone';
import { digits, digitsFrom, digitsOf, fc } from './seeded';

const CODES = ['1', '7', '33', '44', '49', '61', '64', '353'];
const code = fc.constantFrom(...CODES);
const national = digitsFrom('23456789', 10);
const gaps = fc.array(fc.constantFrom('', '', ' ', '-', '.', ' - ', '\u00a0', '–'), { minLength: 10, maxLength: 10 });
const punctuate = (number: string, between: string[]) =>
  [...number].map((digit, at) => (at ? between[at] : '') + digit).join('');

test('punctuation never changes a national number', () =>
  fc.assert(
    fc.property(code, national, gaps, (home, number, between) =>
      assert.deepEqual(parsePhone(punctuate(number, between), home, []), { callingCode: home, digits: number }),
    ),
  ));

test('a prefix picks its country, however it is written', () =>
  fc.assert(
    fc.property(
      code,
      code,
      national,
      fc.constantFrom('+# ', '+#', '(+#) ', '00# ', '+# (0)'),
      (home, to, number, way) =>
        assert.deepEqual(parsePhone(way.replace('#', to) + number, home, CODES), { callingCode: to, digits: number }),
    ),
  ));

test('a national-only field takes the site’s own prefix and refuses any other', () =>
  fc.assert(
    fc.property(code, code, national, (home, to, number) =>
      assert.deepEqual(
        parsePhone(`+${to} ${number}`, home, []),
        to === home ? { callingCode: home, digits: number } : { problem: 'foreignPhone' },
      ),
    ),
  ));

test('an extension is refused, and never joins the number', () =>
  fc.assert(
    fc.property(code, national, fc.constantFrom('x', ' ext. ', ' #', ',', ' poste '), digits(1, 4), (home, ...parts) =>
      assert.deepEqual(parsePhone(parts.join(''), home, CODES), { problem: 'phoneExtension' }),
    ),
  ));

test('whatever is accepted ends in the typed digits, and loses only a prefix', () =>
  fc.assert(
    fc.property(fc.stringMatching(/^[+(]{0,2}[0-9 .x/-]{4,18}$/), code, (typed, home) => {
      const parsed = parsePhone(typed, home, CODES);
      if ('problem' in parsed) return;
      assert.match(digitsOf(typed), new RegExp(`^((00|011|0011)?${parsed.callingCode})?${parsed.digits}$`));
    }),
  ));

for (const [typed, home] of [
  ['555 0123', '1'],
  ['44 20 7946 0958', '1'],
  ['021 555 0123 / 021 555 0124', '64'],
  ['+999 555 0123', '64'],
  ['021 555 0123²', '64'],
  ['call me', '64'],
] as const) {
  test(`"${typed}" is refused on a +${home} site`, () =>
    assert.deepEqual(parsePhone(typed, home, CODES), { problem: 'invalidPhone' }));
}

for (const [typed, home, expected] of [
  ['44 20 7946 0958', '44', '2079460958'],
  ['33612345678', '33', '612345678'],
  ['393 123 4567', '39', '3931234567'],
  ['55 99123 4567', '55', '55991234567'],
] as const) {
  test(`"${typed}" on a +${home} site is the national number ${expected}`, () =>
    assert.deepEqual(parsePhone(typed, home, CODES), { callingCode: home, digits: expected }));
}

test('an extension in brackets is refused', () =>
  assert.deepEqual(parsePhone('020 7946 0958 (22)', '44', CODES), { problem: 'phoneExtension' }));
