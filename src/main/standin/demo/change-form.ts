import { CONTEXT, contextOf } from '../context';
import { create } from '../page/dom';

const ID = 'text-added-by-the-client';
const TITLE = 'A question that the client added';

/** Adds a required field that no mapping knows, as a client might in Squarespace's editor. */
export function addRequiredField(content: Element) {
  const script = content.querySelector(CONTEXT);
  if (script) {
    const context = contextOf(content);
    context.formFields.push({ id: ID, type: 'text', title: TITLE, required: true });
    script.textContent = JSON.stringify(context);
  } else {
    const label = create('label', 'title', TITLE, create('input', 'field-element'));
    const item = Object.assign(create('div', 'form-item field text required', label), { id: ID });
    content.querySelector('form[data-form-id] .field-list')?.append(item);
  }
}
