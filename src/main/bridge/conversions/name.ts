/** Where a surname starts: at a particle such as "van", or else at the last word that is not "Jr." or the like. */
const SURNAME = / ((?:(?:v[ao]n|d[aeiou]s?|de[lnr]|l[ae]|bin) .+)|\S+(?: (?:[js]r\.?|iii?))?)$/i;

/** Splits a full name into given name and surname. One word goes to the box that the site shows first. */
export function splitName(fullName: string, surnameFirst: boolean): [string, string] {
  const words = fullName.trim().split(/\s+/);
  if (surnameFirst) return [words.slice(1).join(' '), words[0] as string];
  const [given = '', surname = ''] = words.join(' ').split(SURNAME);
  return [given, surname];
}
