import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { meansTheSame } from '../../main/bridge/conversions/meaning';

const FORMATTED: [string, string][] = [
  ['4155550123', '(415) 555-0123'],
  ['415.555.0123', '(415) 555-0123 '],
  ['4155550123', '415.555.0123'],
  ['415 555 0123', '+1 (415) 555-0123'],
  ['0215550123', '021 555 0123___'],
  ['1234.5', '$1,234.50'],
  ['1234', '1,234'],
  ['1.5', '1,5 kg'],
  ['12', '12.00'],
  ['ls11aa', 'LS1 1AA'],
  ['Ada@Example.com', 'ada@example.com'],
  ['Ada  Lovelace', 'ADA LOVELACE'],
  ['07.03.2027', '07/03/2027'],
  ['', '(___) ___-____'],
];

const CHANGED: [string, string][] = [
  ['+1 415 555 0123', '(141) 555-5012'],
  ['+44 20 7946 0958', '(442) 079-460958'],
  ['4155550123 x22', '(415) 555-012322'],
  ['1,5', '15'],
  ['1.5', '15'],
  ['-5', '5'],
  ['1e3', '13'],
  ['1234', '12,34'],
  ['12.345', '12.34'],
  ['0123', '123'],
  ['10-12', '1012'],
  ['1/2', '12'],
  ['1000-2000', '10002000'],
  ['1 1/2', '112'],
  ['1 234.50', '123450'],
  ['', '+14155550123'],
  ["O'Neil", 'ONeil'],
  ['Mary Ann', 'MaryAnn'],
  ['a.b@example.com', 'ab@example.com'],
  ['2027-03-07', '20/27/0307'],
  ['Ada', ''],
  ['', 'left over'],
];

test("a mask's formatting keeps the meaning", () => {
  for (const [written, shown] of FORMATTED) assert.ok(meansTheSame(written, shown), `${written} as ${shown}`);
});

test('dropped or moved signs change the meaning', () => {
  for (const [written, shown] of CHANGED) assert.ok(!meansTheSame(written, shown), `${written} as ${shown}`);
});

test('a phone mask is accepted only while it holds every digit', () => {
  const mask = (digits: string) => `(${digits.slice(0, 3)}) ${digits.slice(3, 6)}-${digits.slice(6, 10)}`;
  fc.assert(
    fc.property(
      fc.stringMatching(/^[0-9]{7,14}$/),
      (digits) => meansTheSame(digits, mask(digits)) === digits.length <= 10,
    ),
    { seed: 8, numRuns: 500 },
  );
});
