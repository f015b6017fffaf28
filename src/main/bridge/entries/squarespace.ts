import type { Misfit } from '../core/runtime';
import { start } from '../core/start';
import { bind } from '../squarespace/binding';
import { createNativeForm } from '../squarespace/native-form';
import { readReactBlocks } from '../squarespace/react-form';

start({
  locate(page, life) {
    const found = bind([...readReactBlocks(page), ...(runtime.readLegacyBlocks?.(page) ?? [])], page);
    return !found || found.misfit ? (found as Misfit | undefined) : createNativeForm(found, life);
  },
  isOffLimits: ({ body }) => body.matches('.sqs-edit-mode-active'),
  observe(page, life, sync, unmount) {
    life.watch(page.body, sync);
    // The footer stays through an Ajax navigation, and so do the answers typed in it.
    if (!runtime.config.footer) life.listen(page.defaultView as Window, 'mercury:unload', unmount);
    life.listen(page.defaultView as Window, 'mercury:load', sync);
  },
});
