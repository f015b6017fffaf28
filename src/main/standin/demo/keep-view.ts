import { chosenOutcome } from './outcome';
import { sendSampleAnswers } from './sample-answers';

/**
 * The editor loads its preview again after each change, and hands back in the address what it was last told here.
 * It adds `sent` while the success message is being edited.
 */
export function keepView(site: HTMLElement): void {
  document.getElementById('standin-sample')?.addEventListener('click', () => sendSampleAnswers(site));
  if (parent === window) return;
  const kept = new URLSearchParams(location.hash.slice(1));
  for (const choice of document.querySelectorAll<HTMLInputElement>('[name=standin-outcome]')) {
    if (choice.value === kept.get('outcome')) choice.checked = true;
  }
  addEventListener('load', () => scrollTo(0, Number(kept.get('top'))));
  if (kept.has('sent')) {
    site.addEventListener('formbridge:ready', () => setTimeout(sendSampleAnswers, 0, site), { once: true });
  }

  // The bridge focuses its messages, which must not take the keyboard from someone typing in the editor.
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };

  const tell = () => parent.postMessage(`outcome=${chosenOutcome()}&top=${Math.round(scrollY)}`, location.origin);
  addEventListener('scroll', tell, { passive: true });
  addEventListener('change', tell);
}
