/** Java's `GenericTarget`, with discovery's findings filled in. */
export interface Settings {
  container?: string;
  button: string;
  success?: string;
  successUrl?: string;
  error?: string;
  /** By native field id. */
  selectors: Record<string, string>;
  /** Ids of the fields that a condition governs, which the page too may add only when they apply. */
  conditional: string[];
}

declare module '../core/config' {
  interface Config {
    generic: Settings;
  }
}

export const { generic: settings } = runtime.config;
