import type { Server } from './server';

const post = (path: string, body: BodyInit) => fetch(path, { method: 'POST', body });

/** Squarespace's API on the page's own origin, where a test's mock answers. */
export const httpServer: Server = {
  loadCaptcha: () =>
    new Promise((onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src: '/recaptcha.js', onload })),
    ),
  async save({ form, ...rest }) {
    try {
      const { key } = await (await post('/api/form/FormSubmissionKey', '{}')).json();
      if (key) {
        const body = JSON.stringify({ ...rest, key, form: JSON.stringify(form) });
        const response = await post('/api/form/SaveFormSubmission', body);
        return response.ok ? undefined : await response.json();
      }
    } catch {
      // A 500 and a dropped connection look alike.
      return {};
    }
    throw new Error('No submission key');
  },
  format: async (kind, country) =>
    (await (await fetch(`/api/v1/region-service/ex/${kind}?country=${country}`)).json())[0],
  async upload(file) {
    const response = await post(`/api/upload?name=${encodeURIComponent(file.name)}`, file);
    if (!response.ok) throw new Error('The upload failed');
    return (await response.json()).asset;
  },
};
