import { all, display, isRendered, one } from '../core/dom';
import type { Lifetime } from '../core/lifetime';

/** Opens a lightbox block's modal without ever painting it, and closes it when `life` ends. */
export async function openUnseen(handle: HTMLElement, life: Lifetime) {
  const page = handle.ownerDocument;
  const showing = () => all(page, '.sqs-modal-lightbox').filter(isRendered);
  const others = showing();
  // The handle does nothing until Squarespace's code has loaded, and only a click can tell whether it has.
  const modal = await life.until(() => {
    handle.click();
    return showing().find((it) => !others.includes(it));
  });
  if (modal) {
    display(modal);
    page.body.style.overflow = '';
    page.documentElement.classList.remove('sqs-modal-lightbox-open');
    life.onEnd(() => one(modal, '.lightbox-close')?.click());
  }
  return modal;
}
