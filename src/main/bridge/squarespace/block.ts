import type { Reason } from '../core/config';
import type { Control } from '../core/dom';
import type { Lifetime } from '../core/lifetime';
import type { Round, Value } from '../core/runtime';

/** A field as Squarespace's context JSON describes it. */
export interface NativeField {
  id: string;
  type: string;
  /** HTML. */
  title?: string;
  required?: boolean;
  options?: string[];
  mailingList?: boolean;
  numFiles?: number;
  currencySymbol?: string;
  condition?: { value: string };
  followUpQuestions?: NativeField[];
}

export interface Country {
  name: string;
  code: string;
  phoneCode: string;
}

export interface Context {
  formId: string;
  formFields: NativeField[];
  formFieldFormats?: {
    countries?: Country[];
    initialNameOrder?: string;
    initialPhoneFormat?: { country: string };
    initialAddressFormat?: { country: string };
  };
}

export interface Block extends Context {
  element: HTMLElement;
  generation: Generation;
}

/** What differs between React forms and the older ones. */
export interface Generation {
  /** Selects the form that submits. */
  formSelector: string;
  writers: Writers;
  /** The form posts whatever its controls hold, with no state behind them. */
  readsDom?: boolean;
  isSending(form: HTMLElement): boolean;
  isSpent(form: HTMLElement): boolean;
  /** Clicks once. Resolves with nothing on acceptance, and with the error messages' elements on refusal. */
  submit(form: HTMLElement, life: Lifetime): Promise<Element[] | undefined>;
}

/** A native field and what it must hold. */
export interface Slot {
  block: Block;
  field: NativeField;
  /** The field's own part of the mounted form. */
  wrapper: HTMLElement;
  values: [Value, ...Value[]];
  round: Round;
  life: Lifetime;
  /** The control `<id>-<part>-field`, or `<id>-field`. */
  control<T extends Control = HTMLInputElement>(part?: string): T | null;
  /** Makes `control` hold `text`. A mask's control holds it when `read` gives it back. */
  put(control: Control | null | undefined, value: Value, text?: string, read?: (shown: string) => string): void;
  refuse(value: Value, message: string): unknown;
  /** Notes a write, which the next round must read back. */
  change(value: Value): unknown;
}

/** Brings one field to its values. It runs every round, and must change nothing once they are there. */
export type Writer = (slot: Slot) => unknown;
export type Writers = Record<string, Writer | undefined>;

declare module '../core/runtime' {
  interface Runtime {
    /** For React forms, by native type. A type with no writer is one text box. */
    writers: Writers;
    /** Finds the blocks that have no context JSON. */
    readLegacyBlocks?(page: Document): Block[];
    /** Why the page's choices and follow-up questions no longer suit the mappings, if they do not. */
    checkChoices?(fields: NativeField[]): Reason | undefined;
    splitName?(fullName: string, block: Block): [first: string, last: string];
  }
}
