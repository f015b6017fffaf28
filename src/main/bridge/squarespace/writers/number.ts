import { parseNumber } from '../../conversions/number';
import { controlsOf } from '../../core/answers';
import { decimalMark } from '../../features/decimal-mark';
import type { Writer } from '../block';

/** The native number field drops commas and letters without a word, so it only ever gets a plain number. */
export const writeNumber: Writer = ({ field, wrapper, values: [value], round, control, put, refuse }) => {
  // Between digits the symbol is no decoration: "5€50" is not 550.
  const sides = field.currencySymbol ? value.text.split(field.currencySymbol) : [];
  const typed = sides.filter((side) => /\d/.test(side)).length === 1 ? sides.join('') : value.text;
  // A real number input has done the visitor's locale already.
  const isPlain = !value.name || controlsOf(round.box, value.name)[0]?.type === 'number';
  const parsed = value.text ? parseNumber(typed, isPlain ? '.' : decimalMark(wrapper.ownerDocument)) : { number: '' };
  if ('problem' in parsed) refuse(value, runtime.config.words[parsed.problem]);
  else put(control(), value, parsed.number);
};
