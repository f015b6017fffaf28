import { all, one, textOf } from '../core/dom';
import type { Block, Generation, NativeField } from './block';
import { legacyWriters } from './writers/legacy';

/** The part of YUI through which Squarespace announces a success. */
interface Yui {
  Global?: { on(event: string, listener: () => void): { detach(): void } };
}

const FORM = 'form[data-form-id]';
const TYPES =
  /\b(name|email|phone|textarea|number|currency|website|twitter|password|date|time|address|select|checkbox|radio|likert|section|hidden)\b/;
const pending = new WeakSet<Element>();

const legacy: Generation = {
  formSelector: FORM,
  readsDom: true,
  writers: { ...runtime.writers, ...legacyWriters },
  isSending: (form) => pending.has(form),
  isSpent: (form) => !!one(form, '.form-submission-text:not(.hidden)'),
  submit: (form, life) =>
    new Promise((resolve) => {
      const frame = form.ownerDocument.defaultView as Window & { Y?: Yui };
      let settled = false;
      const settle = (errors?: Element[]) => {
        if (!settled) pending.delete(form);
        settled = true;
        resolve(errors);
      };
      const old = all(form, '.field-error');
      const isLocked = () => form.matches('.submitting');
      let wasLocked = false;
      const judge = () => {
        const errors = all(form, '.field-error').filter((error) => !old.includes(error));
        // The general messages only say to scroll to the others.
        const onFields = errors.filter((error) => error.closest('.form-item'));
        if (legacy.isSpent(form)) settle();
        // A refusal that names no field of a newsletter form shows nothing: the form only unlocks.
        else if (errors.length || (wasLocked && !isLocked())) settle(onFields.length ? onFields : errors.slice(0, 1));
        wasLocked = isLocked();
      };
      life.watch(form, judge, { subtree: true, childList: true, attributeFilter: ['class'] });
      // A form that redirects can leave without changing at all.
      const success = form.dataset.successRedirect && frame.Y?.Global?.on('form:submitSuccess', () => settle());
      if (success) life.onEnd(() => success.detach());
      // Should Squarespace's handler be missing, the browser would post the form away and lose the answers.
      life.listen(frame, 'submit', (event) => {
        if (event.target !== form || event.defaultPrevented) return;
        event.preventDefault();
        settle([]);
      });
      pending.add(form);
      one(form, '[type=submit]')?.click();
    }),
};

function readField(item: HTMLElement): NativeField {
  const title = one(item, ':scope>.title,:scope>legend')?.cloneNode(true) as HTMLElement | undefined;
  for (const note of title ? all(title, '.required,.description,.field-error') : []) note.remove();
  const type = TYPES.exec(item.className)?.[1] ?? 'text';
  const questions = all(item, '[data-question]').map(({ dataset }) => dataset.question ?? '');
  const choices = all<HTMLInputElement>(item, 'option,[type=checkbox],[type=radio]').map(({ value }) => value);
  return {
    id: item.id,
    type,
    title: title && textOf(title).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`),
    required: item.matches('.required'),
    options: type === 'likert' ? questions : choices,
  };
}

/** Reads forms from before 2023 and newsletter blocks, whose markup is all that there is. */
export const readLegacyBlocks = (page: Document): Block[] =>
  all(page, `.sqs-block ${FORM}`).flatMap((form) => {
    const element = form.closest('.sqs-block') as HTMLElement;
    if (one(element, '.sqs-form-block-context')) return [];
    return {
      element,
      generation: legacy,
      formId: form.dataset.formId ?? '',
      formFields: all(form, '.form-item').map(readField),
    };
  });
