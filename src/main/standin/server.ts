import type { Format } from './context';

export interface Submission {
  formId: string;
  /** By native field id. */
  form: Record<string, unknown>;
  honeypot?: unknown;
}

/** An error body. Keys of `errors` are field ids, or `<id>.<Part>`. */
export interface Refusal {
  error?: string;
  errors?: Record<string, string>;
}

export interface Asset {
  assetId: string;
  fileName: string;
}

/** Everything that the stand-in asks of Squarespace's servers, and of Google's. */
export interface Server {
  /** Never resolves where reCAPTCHA is blocked. */
  loadCaptcha(): Promise<unknown>;
  /** Resolves with nothing on acceptance. Rejects for the one failure that has no message. */
  save(submission: Submission): Promise<Refusal | undefined>;
  format(kind: 'phones' | 'addresses', country: string): Promise<Format>;
  /** Rejects when the upload fails, and gives nothing when its job ends without an asset. */
  upload(file: File): Promise<Asset | undefined>;
}
