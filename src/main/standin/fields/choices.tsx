import { Choice, Group, Item, Select } from './parts';
import { asString, type FieldType } from './props';

export const select: FieldType<string> = {
  Component: ({ id, value, onChange, field, errors }) => (
    <Item field={field} errors={errors}>
      <Select id={id} value={value} onChange={onChange} options={(field.options ?? []).map((it) => [it, it])} />
    </Item>
  ),
  posted: asString,
};

export const radio: FieldType<string> = {
  Component: ({ id, value, onChange, field, errors }) => (
    <Group field={field} errors={errors}>
      {field.options?.map((option) => (
        <Choice
          key={option}
          type="radio"
          name={`${id}-field`}
          label={option}
          value={option}
          checked={option === value}
          onChange={() => onChange(option)}
        />
      ))}
    </Group>
  ),
  posted: (value) => value,
};

export const checkbox: FieldType<string[]> = {
  Component: ({ id, value = [], onChange, field, errors }) => (
    <Group field={field} errors={errors}>
      {field.options?.map((option) => (
        <Choice
          key={option}
          type="checkbox"
          name={`${id}-field`}
          label={option}
          value={option}
          checked={value.includes(option)}
          onChange={() => onChange(value.includes(option) ? value.filter((it) => it !== option) : [...value, option])}
        />
      ))}
    </Group>
  ),
  posted: (value = []) => value,
};

const SCALE = ['Strongly Disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly Agree'];

/** Its radios are not controlled: unchecking one changes what is shown, and not what is posted. */
export const likert: FieldType<Record<string, string>> = {
  Component: ({ id, value, onChange, field, errors }) => (
    <Item field={field} errors={errors}>
      {field.options?.map((question) => (
        <fieldset key={question} className="item" data-question={question}>
          <legend>{question}</legend>
          {SCALE.map((label, at) => (
            <Choice
              key={label}
              type="radio"
              name={`${id}-field-${question}`}
              label={label}
              value={at - 2}
              onChange={({ target }) => onChange({ ...value, [question]: target.value })}
            />
          ))}
        </fieldset>
      ))}
    </Item>
  ),
  posted: (value = {}) => value,
};
