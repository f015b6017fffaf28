import type { Field, Formats } from '../context';
import type { Server } from '../server';

/** `id`, `value` and `onChange` are the names that Squarespace's field components have, and the bridge reads them. */
export interface FieldProps<Value> {
  id: string;
  value: Value | undefined;
  onChange(value: Value): void;
  field: Field;
  formats: Formats;
  server: Server;
  /** The last refusal's messages, by field id or `<id>.<Part>`. */
  errors: Record<string, string>;
  setUploading(uploading: boolean): void;
}

/** One type of native field: how it looks, and what it posts. */
export interface FieldType<Value> {
  Component(props: FieldProps<Value>): React.ReactNode;
  posted(value: Value | undefined, field: Field, formats: Formats): unknown;
}

export const asString = (value: string | undefined) => value ?? '';
