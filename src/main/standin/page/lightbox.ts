import { create } from './dom';

type Render = (into: HTMLElement) => unknown;

function createModal(render: Render, onclick: () => void) {
  const inner = create('div', 'form-inner-wrapper');
  render(inner);
  return create('div', 'sqs-modal-lightbox', Object.assign(create('div', 'lightbox-close', '×'), { onclick }), inner);
}

/** Today's kind: every click makes a new modal with a new form, and locks the scroll with a style on the body. */
export function currentLightbox(handle: Element, render: Render) {
  handle.addEventListener('click', () => {
    const modal = createModal(render, () => {
      modal.remove();
      document.body.style.overflow = '';
    });
    document.body.append(modal);
    document.body.style.overflow = 'hidden';
  });
}

/**
 * The older kind: the modal waits hidden in the page and locks the scroll with a class. Closing it renews its form and gives
 * the focus back.
 */
export function hybridLightbox(handle: Element, render: Render) {
  let opener: HTMLElement | null = null;
  function toggle(open: boolean) {
    modal.style.display = open ? '' : 'none';
    document.documentElement.classList.toggle('sqs-modal-lightbox-open', open);
  }
  function close() {
    toggle(false);
    modal.replaceChildren(...createModal(render, close).children);
    opener?.focus();
  }
  const modal = createModal(render, close);
  toggle(false);
  document.body.append(modal);
  handle.addEventListener('click', () => {
    opener = document.activeElement as HTMLElement | null;
    toggle(true);
  });
}
