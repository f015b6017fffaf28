// A control with a data-key stands for one setting of the draft. Tick boxes and radio buttons may share a key.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const isControl = (node: unknown): node is Control =>
  node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement || node instanceof HTMLSelectElement;

export const isTickable = (control: Control): control is HTMLInputElement =>
  control.type === 'checkbox' || control.type === 'radio';

const controlsOf = (key: string) => [...document.querySelectorAll<Control>(`[data-key="${CSS.escape(key)}"]`)];

function ticked(control: HTMLInputElement, state: 'checked' | 'defaultChecked') {
  if (!control.hasAttribute('value')) return String(control[state]);
  return (controlsOf(control.dataset.key ?? '') as HTMLInputElement[])
    .filter((box) => box[state])
    .map((box) => box.value)
    .join('\n');
}

export const typedIn = (control: Control) => (isTickable(control) ? ticked(control, 'checked') : control.value);

/** What the server last put there. */
export function savedIn(control: Control): string {
  if (isTickable(control)) return ticked(control, 'defaultChecked');
  if (!(control instanceof HTMLSelectElement)) return control.defaultValue;
  return ([...control.options].find((option) => option.defaultSelected) ?? control.options[0])?.value ?? '';
}

export function show(key: string, value: string): void {
  for (const control of controlsOf(key)) {
    if (isTickable(control)) control.checked = value.split('\n').includes(control.getAttribute('value') ?? 'true');
    else if (control.value !== value) control.value = value;
  }
}

/** Tells the editor of a value that a script has changed. */
export function announceInput(control: Control): void {
  control.dispatchEvent(new Event('input', { bubbles: true }));
}
