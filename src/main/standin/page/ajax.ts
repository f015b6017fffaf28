/** Swaps the page's content as 7.0 templates with Ajax loading do. Scripts in the new content do not run. */
export function swapContent(container: Element, content: ParentNode) {
  dispatchEvent(new Event('mercury:unload'));
  container.replaceChildren(...content.childNodes);
  dispatchEvent(new Event('mercury:load'));
}
