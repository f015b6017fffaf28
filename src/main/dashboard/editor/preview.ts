// The next preview loads unseen and then takes the place of the last, so that following the draft never flickers.

import { layoutPart } from '../dom';

const frames = layoutPart('#preview-frames');
const current = () => frames.firstElementChild as HTMLIFrameElement;

/** The chosen outcome and the scroll position, which the sandboxed page can only tell by message. */
let view = '';

addEventListener('message', ({ source, data }) => {
  if (source === current().contentWindow && typeof data === 'string') view = data;
});

/** While the success message is being edited, the preview sends itself to show it. */
export function refreshPreview(showsSuccess: boolean): void {
  const next = current().cloneNode() as HTMLIFrameElement;
  frames.querySelector('iframe + iframe')?.remove();
  next.src = Object.assign(new URL(next.src), { hash: showsSuccess ? 'sent' : view }).href;
  next.addEventListener('load', () => next.previousElementSibling?.remove(), { once: true });
  frames.append(next);
}
