// A Squarespace site whose server is on the page's own origin. The browser tests use it.

import { httpServer } from '../http-server';
import { swapContent } from '../page/ajax';
import { startBlocks } from '../page/blocks';
import { clickedLink } from '../page/dom';

document.addEventListener('DOMContentLoaded', () => startBlocks(document, httpServer));

document.addEventListener('click', async (event) => {
  const link = clickedLink(event);
  const main = document.querySelector('main');
  if (!link?.hasAttribute('data-ajax') || !main) return;
  event.preventDefault();
  const next = new DOMParser().parseFromString(await (await fetch(link.href)).text(), 'text/html');
  history.pushState(null, '', link.href);
  swapContent(main, next.querySelector('main') ?? next.body);
  startBlocks(main, httpServer);
});
