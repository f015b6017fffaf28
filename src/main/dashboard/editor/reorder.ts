import { layoutPart } from '../dom';
import type { Action } from './panel';
import { act } from './saving';

const EDGE_PX = 60;
const SCROLL_PX = 16;

const handleOf = ({ target }: Event) => (target as Element).closest<HTMLElement>('[data-handle]:enabled');
const rowOf = (element: Element) => element.closest('[data-field]') as HTMLElement;

/** A field's handle moves it by pointer or by the arrow keys. */
export function dragAndNudge(): void {
  const editor = layoutPart('#editor');

  editor.addEventListener('keydown', (event) => {
    const handle = handleOf(event);
    const command = { ArrowUp: 'move-up', ArrowDown: 'move-down' }[event.key];
    if (!handle || !command) return;
    event.preventDefault();
    act({ command, subject: rowOf(handle).dataset.field, focus: handle.id });
  });

  editor.addEventListener('pointerdown', (event) => {
    const handle = handleOf(event);
    if (!handle || event.button) return;
    handle.setPointerCapture(event.pointerId);
    drag(handle, rowOf(handle));
  });
}

function drag(handle: HTMLElement, row: HTMLElement) {
  const ended = new AbortController();
  const { signal } = ended;
  let drop: ReturnType<typeof dropAt>;

  function follow({ clientY }: PointerEvent) {
    if (clientY < EDGE_PX) scrollBy(0, -SCROLL_PX);
    if (clientY > innerHeight - EDGE_PX) scrollBy(0, SCROLL_PX);
    drop?.mark.classList.remove('drop-target');
    drop = dropAt(clientY);
    drop?.mark.classList.add('drop-target');
    row.classList.add('dragged');
  }

  function end({ type }: Event) {
    ended.abort();
    row.classList.remove('dragged');
    drop?.mark.classList.remove('drop-target');
    if (drop && type === 'pointerup') act({ ...drop.action, subject: row.dataset.field, focus: handle.id });
  }

  handle.addEventListener('pointermove', follow, { signal });
  handle.addEventListener('pointerup', end, { signal });
  handle.addEventListener('lostpointercapture', end, { signal });
}

/** Before the first row below that height, or else at the end of the step there. */
function dropAt(y: number): { mark: HTMLElement; action: Action } | undefined {
  const steps = [...document.querySelectorAll<HTMLElement>('[data-step]')];
  const step = steps.filter((it) => it.getBoundingClientRect().top <= y).at(-1) ?? steps[0];
  if (!step) return;
  const below = [...step.querySelectorAll<HTMLElement>('[data-field]')].find((row) => {
    const { top, height } = row.getBoundingClientRect();
    return y < top + height / 2;
  });
  return below
    ? { mark: below, action: { command: 'move-before', value: below.dataset.field } }
    : { mark: step, action: { command: 'move-to-step', value: step.dataset.step } };
}
