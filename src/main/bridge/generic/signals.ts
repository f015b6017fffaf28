import { textOf } from '../core/dom';
import type { Lifetime } from '../core/lifetime';
import { ancestry, findAll, type Scope, scopesOf } from './search';
import { settings } from './settings';
import { outermostPage } from './survey';

const POLL_MILLISECONDS = 100;

export type Signals = ReturnType<typeof watchSignals>;

/**
 * Follows the page's success and error messages through one attempt. What was showing when it began is left over,
 * and counts only after it has gone away and come back.
 */
export function watchSignals(root: HTMLElement, life: Lifetime) {
  const { success, successUrl, error } = settings;
  // The form is hidden, so a message is judged by what lies between it and the form's own ancestors.
  const shell = ancestry(root);
  const frame = shell.find(({ tagName }) => tagName === 'IFRAME') as HTMLIFrameElement | undefined;
  const watched = new Set<Scope>();
  let scopes: Scope[] = [];
  let arriving = false;

  const isShown = (element: HTMLElement) =>
    ancestry(element).every((part) => {
      const { display, visibility } = getComputedStyle(part);
      return shell.includes(part) || (display !== 'none' && visibility !== 'hidden');
    });
  const showing = (selector?: string) =>
    selector ? findAll(scopes, selector).filter((it) => (textOf(it) || it.childElementCount) && isShown(it)) : [];
  const isSuccessUrl = (url?: string) => !!successUrl && !!url?.includes(successUrl);
  const succeeds = () =>
    arriving ||
    showing(success).length > 0 ||
    [outermostPage, frame?.contentDocument].some((page) => isSuccessUrl(page?.URL));

  let oldSuccess = true;
  let oldErrors: string[] | undefined;
  const signals = {
    /** Called whenever the page may have changed. */
    changed() {},
    succeeded: () => !oldSuccess && succeeds(),
    errors: () => showing(error),
    newErrors: () => showing(error).filter((it) => !oldErrors?.includes(textOf(it))),
    /** Whatever shows now is no answer to the click that follows. */
    reset() {
      oldSuccess = true;
      oldErrors = undefined;
      look();
    },
  };

  function look() {
    scopes = scopesOf(outermostPage);
    for (const scope of scopes.filter((it) => !watched.has(it))) {
      watched.add(scope);
      life.watch(scope, look, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    const texts = showing(error).map(textOf);
    oldErrors = (oldErrors ?? texts).filter((text) => texts.includes(text));
    oldSuccess &&= succeeds();
    signals.changed();
  }

  // A page that leaves for its thank-you address gives no other sign. A form that is posted there proves nothing yet.
  const { navigation } = outermostPage.defaultView as Window & { navigation?: EventTarget };
  if (navigation) {
    life.listen<NavigateEvent>(navigation, 'navigate', ({ destination, formData, sourceElement }) => {
      arriving = !formData && !sourceElement && isSuccessUrl(destination.url);
      look();
    });
  }
  // Addresses and new frames change with no mutation to hear.
  const timer = setInterval(look, POLL_MILLISECONDS);
  life.onEnd(() => clearInterval(timer));
  look();
  return signals;
}
