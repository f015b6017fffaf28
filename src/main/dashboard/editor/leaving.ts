import { onHtmx } from '../dom';
import { isSaving, whenSaved } from './saving';
import { unsaved } from './unsaved';

/** A link or a plain form waits for the save under way, so that Publish sees the last keystroke. */
export function holdLeavingUntilSaved(): void {
  let isSigningIn = false;

  document.addEventListener('click', (event) => {
    const way = (event.target as Element).closest<HTMLElement>('a[href]:not([target]), form[action] button');
    if (!way || event.defaultPrevented || event.ctrlKey || event.metaKey || !isSaving()) return;
    event.preventDefault();
    whenSaved(() => way.click());
  });

  // The edits are sent again when the editor opens after the sign-in.
  onHtmx<{ xhr: XMLHttpRequest }>('beforeOnLoad', ({ xhr }) => {
    isSigningIn = xhr.getResponseHeader('HX-Refresh') !== null;
  });

  addEventListener('beforeunload', (event) => {
    if (!isSigningIn && (unsaved.size || isSaving())) event.preventDefault();
  });
}
