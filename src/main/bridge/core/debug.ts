import { pages } from './frames';

/** Prints for `?formbridge-debug`. Callers pass ids, names and reasons, never answers. */
export const debug = (...facts: unknown[]) =>
  pages.some(({ URL }) => /formbridge-debug/.test(URL)) &&
  console.info('Formbridge', runtime.config.id, facts.join(' '));
