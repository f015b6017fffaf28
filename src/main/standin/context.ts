/** A field as a block's context JSON describes it. */
export interface Field {
  id: string;
  type: string;
  /** HTML. */
  title?: string;
  required?: boolean;
  placeholder?: string;
  options?: string[];
  mailingList?: boolean;
  showCountryCode?: boolean;
  maxLength?: number | '';
  numFiles?: number;
  allowSpecificFileTypes?: boolean;
  allowedFileTypes?: string[];
  currencySymbol?: string;
  /** A hidden field's URL parameter, and its value without one. */
  key?: string;
  value?: string;
  customConstraints?: Partial<Record<'showFirstName' | 'showLastName', { enabled: boolean }>>;
  condition?: { value: string };
  followUpQuestions?: Field[];
}

/** How a country writes a phone number or an address. */
export interface Format {
  country: string;
  fields: { type: 'FIELD' | 'SEPARATOR'; identifier: string; label: string; length: number }[];
}

export interface Formats {
  countries: { name: string; code: string; phoneCode: string }[];
  initialNameOrder: 'GIVEN_FIRST' | 'SURNAME_FIRST';
  initialPhoneFormat: Format;
  initialAddressFormat: Format;
}

export interface Context {
  formId: string;
  formFields: Field[];
  formFieldFormats: Formats;
  formSubmitButtonText: string;
  successRedirect?: string | null;
  captchaEnabled?: boolean;
}

export const CONTEXT = '.sqs-form-block-context';

export const contextOf = (block: Element): Context => JSON.parse(block.querySelector(CONTEXT)?.textContent ?? '');

export const withFollowUps = (fields: Field[]) => fields.flatMap((it) => [it, ...(it.followUpQuestions ?? [])]);

export const plainText = (html = '') => new DOMParser().parseFromString(html, 'text/html').body.textContent.trim();
