import type { Server } from '../server';
import { create } from './dom';

const badge = create('div', 'grecaptcha-badge', 'protected by reCAPTCHA');
let loading: Promise<unknown> | undefined;

/** Loads reCAPTCHA once. Its badge stays hidden until a native field gets focus. */
export function loadCaptcha(server: Server) {
  loading ??= server.loadCaptcha().then(() => {
    badge.style.visibility = 'hidden';
    document.body.append(badge);
  });
  return loading;
}

export function revealBadge() {
  badge.style.visibility = 'visible';
}
