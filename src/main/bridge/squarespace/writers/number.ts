import type { Writer } from '../block';

/** The native number field drops commas and letters without a word, so it only ever gets a plain number. */
export const writeNumber: Writer = ({ field, values: [value], control, put, refuse }) => {
  // Between digits the symbol is no decoration: "5€50" is not 550.
  const sides = field.currencySymbol ? value.text.split(field.currencySymbol) : [];
  const typed = sides.filter((side) => /\d/.test(side)).length === 1 ? sides.join('') : value.text;
  const parsed = value.text ? runtime.readNumber(typed, value.source) : { number: '' };
  if (!('problem' in parsed)) put(control(), value, parsed.number);
  // No visitor can mend a URL parameter.
  else if (value.name || field.required) refuse(value, runtime.config.words[parsed.problem]);
};
