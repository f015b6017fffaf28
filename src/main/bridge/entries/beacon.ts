// Counts outcomes. Nothing here can see an answer, and a failed request is ignored.

import type { Reason } from '../core/config';

const { beacon = '', version } = runtime.config;
let sentAt = 0;

function send(event: string, reason?: Reason, duration?: number) {
  const body = JSON.stringify({ event, reason, version, duration });
  // `sendBeacon` would attach cookies.
  fetch(beacon, { method: 'POST', body, keepalive: true, credentials: 'omit', referrerPolicy: 'origin' }).catch(
    () => {},
  );
}

runtime.report = (state, reason) => {
  if (state === 'sending') sentAt = Date.now();
  else if (state !== 'ready') send(state, reason, sentAt && Date.now() - sentAt);
};

runtime.features.push(({ box, life }, native) => {
  let inputs = 0;
  send('view');
  if (native?.rebound) send('rebind');
  life.listen(box, 'input', () => inputs++ || send('start'));
});
