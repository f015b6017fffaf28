import { setValue } from '../../core/dom';
import type { Writer } from '../block';

export const writeAddress: Writer = async ({ block, values, life, control, put, refuse, change }) => {
  const { words } = runtime.config;
  const select = control<HTMLSelectElement>('country');
  const country = values.find(({ part }) => part === 'country');
  if (country && select) {
    const typed = (country.text.trim() || block.formFieldFormats?.initialAddressFormat?.country)?.toLowerCase();
    const code = [...select.options].find(({ value, textContent }) =>
      [value, textContent].some((name) => name.toLowerCase() === typed),
    )?.value;
    if (!code) return refuse(country, words.unknownCountry);
    if (select.value !== code) {
      change(country);
      setValue(select, code);
      // The select springs back until the country's format arrives, and that answer erases whatever was filled meanwhile.
      if (!(await life.until(() => select.value === code))) throw new Error('The address format never arrived');
    }
  }
  for (const value of values.filter((it) => it !== country)) {
    const input = control(value.part);
    if (input) put(input, value);
    else if (value.text) refuse(value, words.noAddressPart);
  }
};
