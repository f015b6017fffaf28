import type { Writer } from '../block';

/** The native field shows the @ itself. */
export const writeHandle: Writer = ({ values: [value], control, put }) =>
  put(control(), value, value.text.replace(/^\s*@/, ''));

/** The native field shows seconds, but posts 00 for them. */
export const writeTime: Writer = ({ values: [value], control, put, refuse }) => {
  const time = value.text.trim().replace(/^(\d\d:\d\d):00$/, '$1');
  if (time.length > 'HH:MM'.length) refuse(value, runtime.config.words.notCarried);
  else put(control(), value, time);
};
