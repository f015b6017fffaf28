import { Formio } from '@formio/js/form';
import { save, TOO_SHORT } from './shared.js';

const choices = (...values) => values.map((value) => ({ value, label: value }));
const app = document.querySelector('#app');
const outcome = document.createElement('p');
app.after(outcome);

const components = [
  {
    type: 'textfield',
    key: 'name',
    label: 'Name',
    validateOn: 'blur',
    validate: { minLength: 2, customMessage: TOO_SHORT },
  },
  { type: 'textfield', key: 'phone', label: 'Phone' },
  { type: 'textarea', key: 'message', label: 'Message' },
  { type: 'select', key: 'service', label: 'Service', widget: 'html5', data: { values: choices('web', 'print') } },
  { type: 'selectboxes', key: 'topics', label: 'Topics', values: choices('seo', 'shop', 'blog') },
  { type: 'checkbox', key: 'news', label: 'News' },
  { type: 'radio', key: 'size', label: 'Size', values: choices('small', 'large') },
  { type: 'button', key: 'submit', label: 'Book', action: 'submit' },
];

Formio.createForm(app, { components }, { noAlerts: true }).then((form) => {
  form.nosubmit = true;
  form.on('submit', async ({ data: { submit: _, topics, ...data } }) => {
    outcome.textContent = '';
    const problem = await save({ ...data, topics: Object.keys(topics).filter((topic) => topics[topic]) });
    outcome.className = problem ? 'problem' : 'thanks';
    outcome.textContent = problem || 'Booked.';
    form.emit('submitDone', {});
  });
});
