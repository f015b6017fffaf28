import type { Formats } from '../context';
import { Choice, Group, Input, Item, Part } from './parts';
import type { FieldType } from './props';

const NAME_PARTS = [
  { part: 'First', suffix: 'fname', shownBy: 'showFirstName' },
  { part: 'Last', suffix: 'lname', shownBy: 'showLastName' },
] as const;

const inOrder = ({ initialNameOrder }: Formats) =>
  initialNameOrder === 'SURNAME_FIRST' ? [...NAME_PARTS].reverse() : NAME_PARTS;

export const name: FieldType<{ First?: string; Last?: string }> = {
  Component: ({ id, value, onChange, field, formats, errors }) => (
    <Group field={field} errors={errors}>
      {inOrder(formats)
        .filter(({ shownBy }) => field.customConstraints?.[shownBy]?.enabled !== false)
        .map(({ part, suffix }) => (
          <Part key={part} id={`${id}-${suffix}`} label={`${part} Name`} error={errors[`${id}.${part}`]}>
            <Input
              id={`${id}-${suffix}`}
              value={value?.[part]}
              onChange={(typed) => onChange({ ...value, [part]: typed })}
            />
          </Part>
        ))}
    </Group>
  ),
  posted: (value, _, formats) => inOrder(formats).map(({ part }) => value?.[part] ?? ''),
};

export const email: FieldType<{ emailAddress: string; isSubscribed?: boolean }> = {
  Component({ id, value, onChange, field, errors }) {
    const signUp = field.required && field.mailingList;
    const current = value ?? { emailAddress: '', ...(signUp && { isSubscribed: false }) };
    return (
      <Item field={field} errors={errors}>
        <Input
          id={id}
          type="email"
          value={current.emailAddress}
          onChange={(emailAddress) => onChange({ ...current, emailAddress })}
        />
        {signUp && (
          <Choice
            type="checkbox"
            name={`${id}-field`}
            label="Sign up for news and updates"
            checked={current.isSubscribed}
            onChange={() => onChange({ ...current, isSubscribed: !current.isSubscribed })}
          />
        )}
      </Item>
    );
  },
  posted: (value) => value ?? '',
};
