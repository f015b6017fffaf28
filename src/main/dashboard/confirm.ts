import { layoutPart, onHtmx } from './dom';

interface HtmxQuestion {
  elt: HTMLElement;
  question: string | null;
  issueRequest(confirmed: boolean): void;
}

/**
 * Asks before a plain form with `data-confirm` is sent, or a request with `hx-confirm`.
 * `data-confirm-title` and `data-confirm-label` word the dialog's heading and button.
 */
export function confirmFirst(): void {
  let confirmed: HTMLFormElement | undefined;

  document.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (!form.dataset.confirm || form === confirmed) return;
    event.preventDefault();
    ask(form, form.dataset.confirm, () => {
      confirmed = form;
      form.requestSubmit(event.submitter);
      confirmed = undefined;
    });
  });

  onHtmx<HtmxQuestion>('confirm', (request, event) => {
    if (!request.question) return;
    event.preventDefault();
    ask(request.elt, request.question, () => request.issueRequest(true));
  });
}

export function ask(source: HTMLElement, message: string, proceed: () => void): void {
  const dialog = layoutPart<HTMLDialogElement>('#confirm');
  layoutPart('#confirm-title').textContent = source.dataset.confirmTitle ?? 'Are you sure?';
  layoutPart('#confirm-message').textContent = message;
  layoutPart('#confirm [value=confirm]').textContent = source.dataset.confirmLabel ?? 'Continue';
  // Escape leaves the last answer in place.
  dialog.returnValue = '';
  dialog.onclose = () => {
    if (dialog.returnValue === 'confirm') proceed();
  };
  dialog.showModal();
}
