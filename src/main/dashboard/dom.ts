/** An element that the layout always has. */
export function layoutPart<T extends HTMLElement = HTMLElement>(selector: string): T {
  const part = document.querySelector<T>(selector);
  if (!part) throw new Error(`The layout has no ${selector}`);
  return part;
}

/** Listens for one of htmx's events, wherever it happens. */
export function onHtmx<Detail>(name: string, listener: (detail: Detail, event: Event) => void): void {
  document.addEventListener(`htmx:${name}`, (event) => listener((event as CustomEvent<Detail>).detail, event));
}
