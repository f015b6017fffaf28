import type { Refusal, Server } from '../server';
import { all, create } from './dom';

const values = (item: Element, selector: string) => all<HTMLInputElement>(item, selector).map(({ value }) => value);

function read(item: HTMLElement) {
  const chosen = values(item, 'input:checked');
  const parts = values(item, '.field-element,select');
  if (item.matches('.radio')) return chosen[0];
  if (item.matches('.checkbox')) return chosen;
  if (item.matches('.likert')) {
    return Object.fromEntries(all(item, '.item').map((it) => [it.dataset.question, values(it, 'input:checked')[0]]));
  }
  if (item.matches('.phone') && parts.length === 3) return ['', ...parts];
  return item.matches('fieldset') ? parts : parts[0];
}

/** An error that names no field of the form is dropped, and a newsletter form then shows nothing at all. */
function showRefusal(form: HTMLElement, { error = 'The form could not be submitted.', errors }: Refusal) {
  for (const item of all(form, '.form-item')) {
    const message = errors?.[item.id];
    if (message) item.prepend(create('div', 'field-error', message));
  }
  if (!errors) form.prepend(create('div', 'field-error', error));
  else if (!form.matches('.newsletter-form')) form.prepend(create('div', 'field-error', 'See the errors below.'));
}

/** Legacy and newsletter forms have no state: they post what their controls hold. */
export function handleLegacyForm(form: HTMLElement, server: Server) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (form.matches('.submitting')) return;
    for (const old of all(form, '.field-error')) old.remove();
    form.classList.add('submitting');
    const answers = Object.fromEntries(all(form, '.form-item').map((item) => [item.id, read(item)]));
    const refusal = await server.save({ formId: form.dataset.formId ?? '', form: answers }).catch(() => ({}));
    form.classList.remove('submitting');
    if (refusal) return showRefusal(form, refusal);
    for (const part of all(form, '*')) part.classList.toggle('hidden', !part.matches('.form-submission-text'));
    if (form.dataset.successRedirect) location.assign(form.dataset.successRedirect);
  });
}
