// What all the forms have in common: their fields, their rule, and the server that takes the library's own state.

export const BLANK = {
  name: '',
  phone: '',
  message: '',
  service: '',
  topics: [],
  news: false,
  size: '',
  budget: '50',
  brief: '',
};
export const TOO_SHORT = 'That name is too short.';

export const isTooShort = (name) => name.length === 1;

/** Resolves with the server's complaint, or with nothing. */
export async function save(state) {
  const body = JSON.stringify({ formId: 'widget', form: JSON.stringify(state) });
  const response = await fetch('/api/form/SaveFormSubmission', { method: 'POST', body });
  return response.ok ? '' : 'The booking was refused.';
}

/** The controls as HTML. `bind` gives the attributes that tie one to a library's state, and `nameError` its message. */
export const controls = (bind, nameError) => `
  <div><label for="name">Name *</label><input id="name" ${bind('name')}>${nameError}</div>
  <label>Phone <input type="tel" name="phone" ${bind('phone')}></label>
  <label>Message <textarea class="x7Gk2" ${bind('message')}></textarea></label>
  <label>Service <select name="service" ${bind('service')}>
    <option value="">Choose</option><option value="web">A website</option><option value="print">Print</option>
  </select></label>
  <label>Topics <select name="topics" multiple ${bind('topics')}>
    <option value="seo">seo</option><option value="shop">shop</option><option value="blog">blog</option>
  </select></label>
  <label><input type="checkbox" name="news" ${bind('news')}> News</label>
  <fieldset><legend>Size</legend>
    <label><input type="radio" name="size" value="small" ${bind('size')}> Small</label>
    <label><input type="radio" name="size" value="large" ${bind('size')}> Large</label>
  </fieldset>
  <label>Budget <input type="range" name="budget" ${bind('budget')}></label>
  <label>Brief <input type="file" name="brief" ${bind('brief')}></label>`;

/** For libraries that leave reading a control to the application. */
export function read({ type, checked, files, selectedOptions, value }) {
  if (type === 'checkbox') return checked;
  if (type === 'file') return files[0]?.name ?? '';
  return type === 'select-multiple' ? [...selectedOptions].map((option) => option.value) : value;
}
