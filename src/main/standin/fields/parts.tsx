import { plainText } from '../context';
import type { FieldProps } from './props';

type Framed = Pick<FieldProps<unknown>, 'field' | 'errors'> & React.PropsWithChildren;

export const ErrorMessage = ({ id, message }: { id: string; message?: string }) =>
  message && (
    <p className="form-field-error" id={`${id}-error`}>
      {message}
    </p>
  );

/** The wrapper of a field with one label. */
export const Item = ({ field: { id, type, title, required }, errors, children }: Framed) => (
  <div className={`form-item field ${type}${required ? ' required' : ''}`} id={id}>
    <label className="title" htmlFor={`${id}-field`}>
      {plainText(title)} {required && <span className="description required">(required)</span>}
      <ErrorMessage id={id} message={errors[id]} />
    </label>
    {children}
  </div>
);

/** The wrapper of a field with several controls. */
export const Group = ({ field: { id, type, title }, errors, children }: Framed) => (
  <fieldset className={`form-item ${/radio|checkbox/.test(type) ? 'field' : 'fields'} ${type}`} id={id}>
    <legend className="title">
      {plainText(title)}
      <ErrorMessage id={id} message={errors[id]} />
    </legend>
    {children}
  </fieldset>
);

type PartProps = React.PropsWithChildren<{ id: string; label: string; error?: string }>;

export const Part = ({ id, label, error, children }: PartProps) => (
  <div className="field">
    <label className="caption" htmlFor={`${id}-field`}>
      {label}
      <ErrorMessage id={id} message={error} />
    </label>
    {children}
  </div>
);

interface ControlProps {
  id: string;
  value: string | undefined;
  onChange(value: string): void;
}

export const Input = ({ id, value, onChange, type = 'text' }: ControlProps & { type?: string }) => (
  <input id={`${id}-field`} type={type} value={value ?? ''} onChange={({ target }) => onChange(target.value)} />
);

const PLACEHOLDER = 'Select an option';

/** The placeholder goes for good at the first change, so a select that is emptied shows its first option. */
export const Select = ({ id, value, onChange, options }: ControlProps & { options: [string, string][] }) => (
  <select id={`${id}-field`} value={value ?? PLACEHOLDER} onChange={({ target }) => onChange(target.value)}>
    {value === undefined && (
      <option value={PLACEHOLDER} disabled hidden>
        {PLACEHOLDER}
      </option>
    )}
    {options.map(([option, label]) => (
      <option key={option} value={option}>
        {label}
      </option>
    ))}
  </select>
);

export const Choice = ({ label, ...input }: React.ComponentProps<'input'> & { label: string }) => (
  <div className="option">
    <label>
      <input {...input} /> {label}
    </label>
  </div>
);
