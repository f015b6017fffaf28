import { byId, setValue } from '../core/dom';
import type { Lifetime } from '../core/lifetime';
import type { Round } from '../core/runtime';
import { type Binding, fieldsOf } from './binding';
import type { Slot } from './block';

/** The custom field behind each native field and control, for sending Squarespace's errors back. */
export type Sources = Map<Element, string | undefined>;

/** Fills the bound fields and no others, so the honeypot stays empty. */
export async function fill(block: Binding, form: HTMLElement, round: Round, sources: Sources, life: Lifetime) {
  const { words } = runtime.config;
  const refuse: Slot['refuse'] = ({ name }, message) => round.complaints.push({ name, message });
  const change: Slot['change'] = ({ name }) => round.changes.push({ name, message: words.notCarried });

  // The page's order puts each follow-up question after the answer that shows it.
  for (const field of fieldsOf(block)) {
    const values = round.values[block.bound.indexOf(field)] as Slot['values'] | undefined;
    const wrapper = byId(form, field.id);
    if (values && wrapper) {
      const control: Slot['control'] = (part) => byId(wrapper, `${field.id}${part ? `-${part}` : ''}-field`);
      const put: Slot['put'] = (input, value, text = value.text, read = String) => {
        // A text area knows one kind of line break. An input drops them all, which would run the words together.
        const wanted = input?.matches('textarea,[type=password]')
          ? text.replace(/\r\n?/g, '\n')
          : text.replace(/\s*[\r\n]\s*/g, ' ').trim();
        if (input) sources.set(input, value.name);
        if (read(input?.value ?? '') === wanted) return;
        change(value);
        if (input) setValue(input, wanted);
      };
      const write = block.generation.writers[field.type] ?? (() => put(control(), values[0]));
      sources.set(wrapper, values[0].name);
      await write({ block, field, wrapper, values, round, life, control, put, refuse, change });
    } else {
      for (const value of values ?? []) if (value.text && value.name) refuse(value, words.notAsked ?? words.notCarried);
    }
  }
}
