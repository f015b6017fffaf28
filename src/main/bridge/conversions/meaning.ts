import { parseNumber } from './number';

const SEPARATORS = /[\s()./_-]/g;
const DATE = /^\d{1,4}[./-]\d\d?[./-]\d{1,4}$/;
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

const groupsOf = (text: string) => text.match(/\d+/g)?.join();

/** Every amount that a text can be read as, whatever currency or unit stands around it. */
function amountsOf(text: string) {
  const bare = text.replace(/^(-?)[^\d.,(+-]+|[^\d)_]+$/g, '$1');
  return (['.', ','] as const).flatMap((mark) => {
    const parsed = parseNumber(bare, mark);
    return 'number' in parsed ? Number(parsed.number) : [];
  });
}

/**
 * Tells a mask's formatting from a change of meaning. "4155550123" may come back as "(415) 555-0123", and "1234.5" as
 * "$1,234.50"; but "1,5" as "15", or a name without its apostrophe, is another answer.
 */
export function meansTheSame(written: string, shown: string) {
  const [before, after] = [written, shown].map((text) => text.trim().toLowerCase()) as [string, string];
  if (before === after) return true;
  if (before.includes('@') || !before) return !before && !after.replace(/^\+\d{1,3}(?!\d)|[^\p{L}\d]/gu, '');
  if (DATE.test(before)) return groupsOf(before) === groupsOf(after);
  const amounts = amountsOf(after);
  if (PLAIN_NUMBER.test(before) && (amounts.length || /\D/.test(before))) return amounts.includes(Number(before));
  // Words keep their spaces. Only codes such as phone numbers and postcodes may be regrouped.
  if (!/\d/.test(before) || /\p{L}{4}/u.test(before)) return before.replace(/\s+/g, ' ') === after.replace(/\s+/g, ' ');
  const intended = /[.,]\d+\D*$/.test(before) ? amountsOf(before) : [];
  if (intended.length) return intended.some((amount) => amounts.includes(amount));
  // A range or a fraction may not be run together.
  if (/^\d+ ?[/-] ?\d+$|\d \d+\/\d+$/.test(before) && /^\d+$/.test(after) && before.length < 11) return false;
  const code = before.replace(SEPARATORS, '');
  // A mask may show the site's own calling code in front of a national number.
  return [after, before.includes('+') ? after : after.replace(/^\+\d{1,3}(?=\D)/, '')].some(
    (text) => text.replace(SEPARATORS, '') === code,
  );
}
