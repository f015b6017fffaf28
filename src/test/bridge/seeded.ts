import fc from 'fast-check';

// The same cases on every run, so that a failure can be repeated. FORMBRIDGE_TEST_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.FORMBRIDGE_TEST_SEED ?? 20_260_301), numRuns: 2000 });

export const digits = (minLength: number, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });

/** Digits that start with one of `first`. */
export const digitsFrom = (first: string, minLength: number, maxLength = minLength) =>
  fc.tuple(fc.constantFrom(...first), digits(minLength - 1, maxLength - 1)).map((parts) => parts.join(''));

export const digitsOf = (text: string) => text.replace(/\D/g, '');

export { fc };
