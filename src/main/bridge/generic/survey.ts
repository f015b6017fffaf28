import type { Reason } from '../core/config';
import { CONTROLS, type Control } from '../core/dom';
import { pages } from '../core/frames';
import { ancestry, findAll, scopesOf } from './search';
import { settings } from './settings';

export const outermostPage = pages.at(-1) as Document;

/** The native form as the page holds it at this moment. A framework may replace any part of it at any time. */
export interface Survey {
  root: HTMLElement;
  button: HTMLElement;
  /** By the index of the configuration's targets. */
  controls: Control[][];
  misfit?: Reason;
}

function misfitOf(root: HTMLElement, controls: Control[][]): Reason | undefined {
  const { targets } = runtime.config;
  if (targets.some(({ id }, at) => !controls[at]?.length && !settings.conditional.includes(id))) return 'field-gone';
  if (controls.some((group) => group[1] && !/checkbox|radio/.test(group[1].type))) return 'ambiguous';
  // The browser would refuse to submit such a form, and could not even say so while it is hidden.
  const unfilled = findAll<Control>(scopesOf(root), `:is(${CONTROLS}):required:invalid`);
  if (unfilled.some((control) => !controls.flat().includes(control))) return 'new-required';
}

/** Finds the smallest part of the page that holds a submit control and the most of the mapped controls. */
export function survey(): Survey | undefined {
  const { container, selectors } = settings;
  const page = scopesOf(outermostPage);
  const everywhere = runtime.config.targets.map(({ id }) => findAll<Control>(page, selectors[id] ?? ':not(*)'));
  const around = new Map(everywhere.flat().map((control) => [control, ancestry(control)]));
  const inside = (root: HTMLElement) =>
    everywhere.map((group) => group.filter((control) => around.get(control)?.includes(root)));
  const count = (root: HTMLElement) => inside(root).filter(({ length }) => length).length;
  const named = container && findAll(page, container);

  const [best, rival] = findAll(page, settings.button)
    .flatMap((button) => {
      const outward = ancestry(button);
      const root = named
        ? outward.find((element) => named.includes(element))
        : (outward.find(({ tagName }) => tagName === 'FORM') ??
          outward.reduce((inner, outer) => (count(outer) > count(inner) ? outer : inner)));
      return root && count(root) ? { root, button, matched: count(root) } : [];
    })
    // A stray button elsewhere "holds" the form only through some large ancestor.
    .filter(
      ({ root }, _, others) => !others.some((other) => other.root !== root && ancestry(other.root).includes(root)),
    )
    .sort((a, b) => b.matched - a.matched);
  if (!best) return;
  const controls = inside(best.root);
  return { ...best, controls, misfit: rival?.matched === best.matched ? 'ambiguous' : misfitOf(best.root, controls) };
}
