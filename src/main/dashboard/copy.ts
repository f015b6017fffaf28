import { layoutPart } from './dom';

const FEEDBACK_MS = 2000;

/** A `data-copy` button copies the code beside it. */
export function copyOnClick(): void {
  document.addEventListener('click', async (event) => {
    const button = (event.target as Element).closest<HTMLElement>('[data-copy]');
    const code = button?.parentElement?.querySelector('code');
    if (!button || !code) return;

    const announcer = layoutPart('#announcer');
    button.dataset.copy ||= button.textContent;
    button.textContent = announcer.textContent = (await copy(code)) ? 'Copied' : 'Selected: press Ctrl+C';
    setTimeout(() => {
      button.textContent = button.dataset.copy ?? '';
      announcer.textContent = '';
    }, FEEDBACK_MS);
  });
}

async function copy(code: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // Browsers keep the clipboard API from pages on plain http.
    getSelection()?.selectAllChildren(code);
    return document.execCommand('copy');
  }
}
