import { builtIn, create, display } from '../core/dom';
import { type Lifetime, lifetime } from '../core/lifetime';
import { ancestry } from './search';
import { outermostPage, type Survey, survey } from './survey';

export type Placement = ReturnType<typeof createPlacement>;

const FORM_EVENTS = 'submit click input change focusin focusout keydown keypress keyup'.split(' ');

const isConnected = (element?: HTMLElement) => !!element?.isConnected && !!element.ownerDocument.defaultView;

/** Keeps the native form hidden, and a place for generated markup beside it, however often the page renders it anew. */
export function createPlacement(first: Survey | undefined, life: Lifetime) {
  const home = create('div', {});
  const hiding = lifetime();
  const { pathname } = outermostPage.location;
  let root: HTMLElement | undefined;
  let around: HTMLElement[] = [];
  let custom: HTMLElement | undefined;

  function hide() {
    hiding.end();
    // An emptied frame would leave its whole height as a gap.
    const frame = ancestry(root).find((part) => part.tagName === 'IFRAME' && !ancestry(custom).includes(part));
    for (const part of [root, frame]) if (part && custom) hiding.onEnd(display(part));
  }

  function settle(found?: Survey) {
    if (found && !found.misfit) {
      root = found.root;
      around = ancestry(root).filter((part) => builtIn(part, 'getRootNode').call(part) === outermostPage);
      hide();
    }
    // After a single-page site has moved on, the form does not follow, unless it has a thank-you to show.
    const belongs =
      outermostPage.location.pathname === pathname || custom?.matches('[data-state=sending],[data-state=confirmed]');
    if (home.isConnected || !belongs) return;
    const survivor = around.find(isConnected);
    if (survivor && survivor === around[0]) survivor.after(home);
    else (survivor ?? outermostPage.body).append(home);
  }

  life.onEnd(() => {
    hiding.end();
    home.remove();
  });
  settle(first);
  return {
    home,
    hasRoot: () => isConnected(root),
    keep: () => settle(isConnected(root) ? undefined : survey()),
    conceal(box: HTMLElement) {
      custom = box;
      // A widget that listens on its container would take the custom form's events for its own.
      for (const type of FORM_EVENTS) life.listen(box, type, (event) => event.stopPropagation());
      hide();
    },
  };
}
