import { plainText } from '../context';
import { Input, Item } from './parts';
import { asString, type FieldType } from './props';

/** A field of one input. `mask` rewrites what is typed, with no word to whoever typed it. */
const line = (type: string, mask: (typed: string) => string = String): FieldType<string> => ({
  Component: ({ id, value, onChange, field, errors }) => (
    <Item field={field} errors={errors}>
      <Input
        id={id}
        type={type}
        value={value}
        onChange={(typed) => typed.length <= (field.maxLength || Infinity) && onChange(mask(typed))}
      />
    </Item>
  ),
  posted: asString,
});

export const text = line('text');
export const password = line('password');
export const number = line('text', (typed) => typed.replace(/[^\d.-]|(?!^)-|(?<=\..*)\./g, ''));

export const date: FieldType<string> = {
  ...line('date'),
  posted(value) {
    const [year = '', month = '', day = ''] = value?.split('-') ?? [];
    return [month, day, year];
  },
};

export const time: FieldType<string> = {
  ...line('time'),
  posted(value) {
    if (!value) return ['', '', '', 'AM'];
    const [hour, minute] = value.split(':');
    return [`${Number(hour) % 12 || 12}`, minute, '00', Number(hour) < 12 ? 'AM' : 'PM'];
  },
};

export const textarea: FieldType<string> = {
  Component: ({ id, value = '', onChange, field, errors }) => (
    <Item field={field} errors={errors}>
      <textarea id={`${id}-field`} value={value} onChange={({ target }) => onChange(target.value)} />
    </Item>
  ),
  posted: asString,
};

const queryAtLoad = new URLSearchParams(location.search);

/** It takes its value in an effect after mounting, and ignores whatever a script writes. */
export const hidden: FieldType<string> = {
  Component({ id, value = '', onChange, field }) {
    const wanted = queryAtLoad.get(field.key ?? '') ?? field.value;
    React.useEffect(() => {
      if (wanted && value !== wanted) onChange(wanted);
    });
    return <input type="hidden" id={`${id}-field`} name={field.key} value={value} />;
  },
  posted: asString,
};

export const section: FieldType<never> = {
  Component: ({ id, field }) => (
    <div className="form-item section" id={id}>
      {plainText(field.title)}
    </div>
  ),
  posted: () => undefined,
};
