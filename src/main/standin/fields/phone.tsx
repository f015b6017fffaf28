import type { Format, Formats } from '../context';
import { Group, Input, Part, Select } from './parts';
import type { FieldType } from './props';

interface Phone {
  format: Format;
  digits: string;
}

const blank = ({ initialPhoneFormat }: Formats): Phone => ({ format: initialPhoneFormat, digits: '' });

const prefixOf = ({ format }: Phone, { countries }: Formats) =>
  countries.find(({ code }) => code === format.country)?.phoneCode ?? '';

/** Deals the digits out over the format's groups. Those that do not fit are dropped. */
function layOut({ format, digits }: Phone) {
  const left = [...digits];
  return format.fields.map((piece) => ({ ...piece, text: left.splice(0, piece.length).join('') }));
}

const groupsOf = (phone: Phone) => layOut(phone).flatMap(({ type, text }) => (type === 'FIELD' ? text : []));

const masked = (phone: Phone) =>
  phone.digits &&
  layOut(phone)
    .map(({ type, label, text, length }) => (type === 'FIELD' ? text.padEnd(length) : label))
    .join('');

export const phone: FieldType<Phone> = {
  Component({ id, value, onChange, field, formats, server, errors }) {
    const current = value ?? blank(formats);
    const [country, setCountry] = React.useState(current.format.country);

    // The select moves at once. The prefix follows with the answer, through the `onChange` of before the request.
    async function changeCountry(code: string) {
      setCountry(code);
      onChange({ ...current, format: await server.format('phones', code) });
    }

    return (
      <Group field={field} errors={errors}>
        {field.showCountryCode && (
          <Part id={`${id}-country-code`} label="Country">
            <Select
              id={`${id}-country-code`}
              value={country}
              onChange={changeCountry}
              options={formats.countries.map(({ code, name }) => [code, name])}
            />
          </Part>
        )}
        <Part id={`${id}-input`} label="Number">
          {field.showCountryCode && <span className="form-input-prefix">{prefixOf(current, formats)}</span>}
          <Input
            id={`${id}-input`}
            value={masked(current)}
            onChange={(typed) => onChange({ ...current, digits: typed.replace(/\D/g, '') })}
          />
        </Part>
      </Group>
    );
  },
  posted(value, { showCountryCode }, formats) {
    const current = value ?? blank(formats);
    const code = showCountryCode && value ? prefixOf(current, formats).slice(1) : '';
    return [code, ...groupsOf(current), ...(current.digits ? [current.format.country] : [])];
  },
};
