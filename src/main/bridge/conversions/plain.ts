/**
 * Turns full-width signs and odd spaces into their plain forms, and drops the invisible direction marks that contact
 * lists and spreadsheets add. "²" and "½" stay as they are: their plain forms would be other numbers.
 */
export const plain = (typed: string) =>
  typed
    .replace(/[\s！-～]/g, (sign) => sign.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .trim();
