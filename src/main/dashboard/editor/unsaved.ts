// What has been typed and not yet saved. It outlives a reload of this tab, as when a login has expired.

export interface Edit {
  value: string;
  /** What the control showed before, by which the server tells a conflict. */
  was: string;
}

const STORE = `formbridge-unsaved:${location.pathname}`;

export const unsaved = new Map<string, Edit>(recall());

export function remember(): void {
  try {
    if (unsaved.size) sessionStorage.setItem(STORE, JSON.stringify([...unsaved]));
    else sessionStorage.removeItem(STORE);
  } catch {
    // Storage may be full or switched off; the edits are still in the page.
  }
}

function recall(): [string, Edit][] {
  try {
    return JSON.parse(sessionStorage.getItem(STORE) ?? '[]');
  } catch {
    return [];
  }
}
