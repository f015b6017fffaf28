import { all, one, textOf } from '../core/dom';
import type { Block, Generation } from './block';
import { writeName } from './writers/name';

const BUTTON = '.form-submit-button';

const react: Generation = {
  formSelector: '.react-form-contents',
  writers: { name: writeName, ...runtime.writers },
  isSending: (form) => !!one(form, `${BUTTON}.submitting`),
  isSpent: (form) => !!one(form, `${BUTTON}:is(.submitted,.success)`),
  submit: (form, life) =>
    new Promise((resolve) => {
      const button = one(form, BUTTON) as HTMLElement;
      const errors = () => all(form, '.form-field-error');
      const wording = () => errors().map(textOf).join();
      // Old messages stay on screen. Squarespace focuses its summary only when it has new ones.
      let stale = wording();
      (form.firstChild as HTMLElement).focus = () => {
        stale = '';
      };
      // Only a change of class counts: until the next one, the button still shows the last attempt's.
      life.watch(button, () => {
        if (react.isSpent(form)) resolve(undefined);
        if (button.matches('.error')) resolve(wording() === stale ? [] : errors());
      });
      button.click();
    }),
};

/** Reads the blocks from their context JSON, which is there long before React mounts. */
export const readReactBlocks = (page: Document): Block[] =>
  all(page, '.sqs-block .sqs-form-block-context').flatMap((script) => {
    try {
      return {
        formFields: [],
        ...JSON.parse(script.textContent),
        element: script.closest('.sqs-block'),
        generation: react,
      };
    } catch {
      return [];
    }
  });
