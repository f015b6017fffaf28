import type { Format } from '../context';
import { Group, Input, Part, Select } from './parts';
import type { FieldType } from './props';

const POSTED_PARTS = ['Line1', 'Line2', 'City', 'State', 'Zip', 'Country'];

const partsOf = ({ fields }: Format) => fields.filter(({ type }) => type === 'FIELD');

export const address: FieldType<Record<string, string | undefined>> = {
  Component({ id, value, onChange, field, formats, server, errors }) {
    const [format, setFormat] = React.useState(formats.initialAddressFormat);

    // Nothing moves until the answer, which then goes through the `onChange` of before the request.
    async function changeCountry(code: string) {
      const next = await server.format('addresses', code);
      const kept = partsOf(next).map(({ identifier }) => [identifier, value?.[identifier]]);
      setFormat(next);
      onChange({ ...Object.fromEntries(kept), Country: code });
    }

    return (
      <Group field={field} errors={errors}>
        <Part id={`${id}-country`} label="Country">
          <Select
            id={`${id}-country`}
            value={format.country}
            onChange={changeCountry}
            options={formats.countries.map(({ code, name }) => [code, name])}
          />
        </Part>
        {partsOf(format).map(({ identifier, label }) => {
          const partId = `${id}-${identifier.toLowerCase()}`;
          return (
            <Part key={partId} id={partId} label={label} error={errors[`${id}.${identifier}`]}>
              <Input
                id={partId}
                value={value?.[identifier]}
                onChange={(typed) => onChange({ Country: format.country, ...value, [identifier]: typed })}
              />
            </Part>
          );
        })}
      </Group>
    );
  },
  posted: (value) => POSTED_PARTS.map((part) => value?.[part] ?? ''),
};
