// Selectors reach into open shadow roots and same-origin frames, and never into a custom form.

import { all, CONTROLS, type Control, textOf } from '../core/dom';

export type Scope = Element | Document | ShadowRoot;

const BY_LABEL = 'label=';

/** The scope itself, and every tree that hangs below it. */
export function scopesOf(scope: Scope): Scope[] {
  const inner = [scope, ...all(scope, '*')].flatMap((node) => {
    const tree = (node as Element).shadowRoot ?? (node as HTMLIFrameElement).contentDocument;
    return tree?.nodeType ? scopesOf(tree) : [];
  });
  return [scope, ...inner];
}

/** The element and everything around it, through shadow hosts and frames. */
export function ancestry(element: Element | null | undefined): HTMLElement[] {
  if (!element) return [];
  const tree = element.parentNode as { host?: Element; defaultView?: Window } | null;
  return [element as HTMLElement, ...ancestry(element.parentElement ?? tree?.host ?? tree?.defaultView?.frameElement)];
}

/** Labels differ in case, and in the colon or star after them. */
export const plainLabel = (text: string) =>
  text
    .replace(/[\s*:]+/g, ' ')
    .trim()
    .toLowerCase();

/** What a person would call a control or a button. */
export function namesOf(element: HTMLElement) {
  const labels = [...((element as Control).labels ?? [])].map((label) => {
    // A label around a select would otherwise read out its options.
    const bare = label.cloneNode(true) as HTMLElement;
    for (const inner of all(bare, CONTROLS)) inner.remove();
    return textOf(bare);
  });
  const own = element.matches(CONTROLS)
    ? element.matches('[type=submit],[type=button]') && (element as Control).value
    : textOf(element);
  const attributes = ['aria-label', 'placeholder'].map((name) => element.getAttribute(name));
  return [...labels, own, ...attributes].flatMap((name) => (name ? plainLabel(name) : []));
}

export function findAll<T extends HTMLElement = HTMLElement>(scopes: Scope[], selector: string) {
  const label = selector.startsWith(BY_LABEL) && plainLabel(selector.slice(BY_LABEL.length));
  return scopes
    .flatMap((scope) => all<T>(scope, label ? `${CONTROLS},button,a,[role=button]` : selector))
    .filter((element) => element.matches(':not([data-formbridge],[data-formbridge] *)'))
    .filter((element) => !label || namesOf(element).includes(label));
}
