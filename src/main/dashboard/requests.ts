import { layoutPart, onHtmx } from './dom';

const NO_ANSWER = 'Formbridge did not answer. Check your connection and try again.';
const FAILED = 'That did not work. Reload the page and try again.';

/** Signs htmx's requests against CSRF, and says so when one fails. */
export function watchHtmxRequests(): void {
  const toast = layoutPart('#request-error');
  const show = (message: string) => {
    toast.textContent = message;
  };

  onHtmx<{ headers: Record<string, string> }>('configRequest', ({ headers }) => {
    headers['X-CSRF-TOKEN'] = layoutPart<HTMLInputElement>('input[name=_csrf]').value;
  });
  onHtmx('beforeRequest', () => show(''));
  onHtmx('sendError', () => show(NO_ANSWER));
  onHtmx('timeout', () => show(NO_ANSWER));
  onHtmx<{ xhr: XMLHttpRequest }>('afterOnLoad', ({ xhr }) => {
    if (xhr.status < 400 || xhr.getResponseHeader('HX-Refresh')) return;
    const errorPage = new DOMParser().parseFromString(xhr.responseText, 'text/html');
    const message = errorPage.querySelector('[data-error-message]')?.textContent;
    if (message) show(message);
  });
  onHtmx('responseError', () => show(FAILED));
  toast.addEventListener('click', () => show(''));
}

/** Marks a plain form as busy while its post is under way, so that a second click sends nothing. */
export function showBusyForms(): void {
  document.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || form.getAttribute('method') !== 'post' || form.hasAttribute('target')) return;
    if (form.classList.contains('is-busy')) event.preventDefault();
    form.classList.add('is-busy');
  });
  // The Back button can bring a page back as it was left.
  addEventListener('pageshow', () => {
    document.querySelectorAll('form.is-busy').forEach((form) => {
      form.classList.remove('is-busy');
    });
  });
}
