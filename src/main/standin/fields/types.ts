import type { Field } from '../context';
import { address } from './address';
import { checkbox, likert, radio, select } from './choices';
import { file } from './file';
import { email, name } from './person';
import { phone } from './phone';
import type { FieldType } from './props';
import { date, hidden, number, password, section, text, textarea, time } from './texts';

const TYPES: Record<string, FieldType<unknown>> = {
  address,
  checkbox,
  currency: text,
  date,
  email,
  file,
  hidden,
  likert,
  name,
  number,
  password,
  phone,
  radio,
  section,
  select,
  text,
  textarea,
  time,
  twitter: text,
  website: text,
};

export const typeOf = ({ type }: Field): FieldType<unknown> => TYPES[type] ?? text;
