export const all = <T extends Element = HTMLElement>(root: ParentNode, selector: string) => [
  ...root.querySelectorAll<T>(selector),
];

export function create(tag: string, className: string, ...children: (Node | string)[]) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

export const clickedLink = (event: Event) => event.composedPath().find((it) => it instanceof HTMLAnchorElement);
