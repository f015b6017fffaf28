export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const CONTROLS = 'input,select,textarea';

export const one = <T extends Element = HTMLElement>(root: ParentNode, selector: string) =>
  root.querySelector<T>(selector);

export const all = <T extends Element = HTMLElement>(root: ParentNode, selector: string) => [
  ...root.querySelectorAll<T>(selector),
];

/** Looks inside `root` alone: ids repeat across blocks. */
export const byId = <T extends Element = HTMLElement>(root: ParentNode, id: string) =>
  one<T>(root, `#${CSS.escape(id)}`);

export const isRendered = (element: Element | null | undefined) => !!element?.getClientRects().length;

export const textOf = (node: Element | DocumentFragment) => node.textContent.replace(/\s+/g, ' ').trim();

export const fire = (element: Element, type: string) => element.dispatchEvent(new Event(type, { bubbles: true }));

export const create = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  values: Partial<HTMLElementTagNameMap[Tag]>,
) => Object.assign(document.createElement(tag), values);

/** Parses without running or loading anything. */
export const parse = (innerHTML = '') => create('template', { innerHTML }).content;

/** Overrides `display` whatever the site's stylesheet says, and returns the undo. */
export function display({ style }: HTMLElement, value = 'none') {
  const before = style.display;
  style.setProperty('display', value, 'important');
  return () => {
    style.display = before;
  };
}

/** Frameworks shadow `value` on the element to ignore scripts; the prototype's setter goes round that. */
export function setValue(control: Control, value: string) {
  Reflect.set(Reflect.getPrototypeOf(control) as object, 'value', value, control);
  fire(control, 'input');
  fire(control, 'change');
}
