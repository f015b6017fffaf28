import assert from 'node:assert/strict';
import { test } from 'node:test';
import { splitName } from '../../main/bridge/conversions/name';
import { fc } from './seeded';

const word = fc.oneof(
  fc.stringMatching(/^[A-Za-zëø'.-]{1,9}$/),
  fc.constantFrom('van', 'der', 'de', 'la', 'bin', 'Jr.', 'III', '山田'),
);
const words = fc.array(word, { minLength: 1, maxLength: 6 });
const gap = fc.constantFrom(' ', '  ', '\t', '\u00a0', '\u3000');

test('every word of a name is kept, in its order, however it was spaced', () =>
  fc.assert(
    fc.property(words, gap, fc.boolean(), (parts, space, surnameFirst) => {
      const [given, surname] = splitName(space + parts.join(space) + space, surnameFirst);
      const asShown = surnameFirst ? [surname, given] : [given, surname];
      assert.equal(asShown.join(' ').trim(), parts.join(' '));
    }),
  ));

test('two words or more fill both boxes', () =>
  fc.assert(
    fc.property(word, words, fc.boolean(), (first, rest, surnameFirst) =>
      splitName([first, ...rest].join(' '), surnameFirst).every(Boolean),
    ),
  ));

for (const [fullName, surnameFirst, given, surname] of [
  ['', false, '', ''],
  ['Cher', false, 'Cher', ''],
  ['Mary Jane Watson', false, 'Mary Jane', 'Watson'],
  ['Ludwig van Beethoven', false, 'Ludwig', 'van Beethoven'],
  ['Van Morrison', false, 'Van', 'Morrison'],
  ['Martin Luther King Jr.', false, 'Martin Luther', 'King Jr.'],
  ['山田 太郎', true, '太郎', '山田'],
] as const) {
  test(`"${fullName}" has the surname "${surname}"`, () =>
    assert.deepEqual(splitName(fullName, surnameFirst), [given, surname]));
}
