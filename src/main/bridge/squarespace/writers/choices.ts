import { all, setValue } from '../../core/dom';
import type { Value } from '../../core/runtime';
import type { Slot, Writer } from '../block';
import { propsOf } from '../react-props';

const loosely = (text: unknown) => String(text).trim().toLowerCase();

/** The native options that a value means, or nothing if it was refused. */
function choose({ refuse, field }: Slot, value: Value, options: string[], most: number) {
  const chosen = value.items.map(
    (item) => options.find((it) => it === item) ?? options.find((it) => loosely(it) === loosely(item)),
  );
  if (!chosen.includes(undefined) && chosen.length <= most) return chosen as string[];
  // No visitor can mend a URL parameter, and a stray one is not worth their message.
  if (!value.name && !field.required) return [];
  refuse(value, runtime.config.words.notCarried);
}

/** React hears a click on a box, but not a change of `checked`. */
function tick({ change }: Slot, value: Value, box: HTMLInputElement, checked: boolean) {
  if (box.checked === checked) return;
  change(value);
  box.click();
}

const boxesOf = ({ wrapper, field }: Slot) =>
  all<HTMLInputElement>(wrapper, 'input').filter(({ name }) => name === `${field.id}-field`);

/** No click unchooses a radio, so an answer that was withdrawn between two attempts needs React's own help. */
async function withdraw({ wrapper, life, block }: Slot, question?: string) {
  if (block.generation.readsDom) return true;
  const props = propsOf(wrapper);
  const before = props?.value;
  const { [question ?? '']: _, ...otherQuestions } = (before ?? {}) as Record<string, unknown>;
  props?.onChange(question ? otherQuestions : undefined);
  return props && life.until(() => propsOf(wrapper)?.value !== before, 1);
}

async function writeRadios(slot: Slot, value: Value, radios: HTMLInputElement[]) {
  const chosen = choose(
    slot,
    value,
    radios.map((radio) => radio.value),
    1,
  );
  const wanted = radios.find((radio) => radio.value === chosen?.[0]);
  const leftover = radios.find(({ checked }) => checked);
  if (wanted) tick(slot, value, wanted, true);
  else if (chosen && leftover) {
    slot.change(value);
    if (await withdraw(slot, value.part)) leftover.checked = false;
    else slot.refuse(value, runtime.config.words.cannotWithdraw);
  }
}

export const writeRadio: Writer = (slot) => writeRadios(slot, slot.values[0], boxesOf(slot));

export const writeSurvey: Writer = async (slot) => {
  for (const value of slot.values) {
    const question = all(slot.wrapper, '[data-question]').find(({ dataset }) => dataset.question === value.part);
    await writeRadios(slot, value, question ? all(question, 'input') : []);
  }
};

export const writeCheckboxes: Writer = (slot) => {
  const [value] = slot.values;
  const boxes = boxesOf(slot);
  const chosen = choose(
    slot,
    value,
    boxes.map((box) => box.value),
    boxes.length,
  );
  for (const box of chosen ? boxes : []) tick(slot, value, box, !!chosen?.includes(box.value));
};

export const writeSelect: Writer = (slot) => {
  const [value] = slot.values;
  const select = slot.control<HTMLSelectElement>();
  const [wanted = ''] = choose(slot, value, slot.field.options ?? [], 1) ?? [];
  if (wanted && select?.value !== wanted) slot.change(value);
  // An emptied select shows its first option, so what it shows is no reason to skip the write.
  if (select) setValue(select, wanted);
};

const isYes = (text: string) => text === runtime.config.words.yes || /^(true|yes|on|1)$/i.test(text);

export const writeEmail: Writer = (slot) => {
  for (const value of slot.values) {
    const box = boxesOf(slot).find(({ type }) => type === 'checkbox');
    if (!value.part) slot.put(slot.control(), value);
    else if (box) tick(slot, value, box, isYes(value.text));
    else slot.change(value);
  }
};
