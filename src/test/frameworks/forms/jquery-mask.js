import $ from 'jquery';
import 'jquery-mask-plugin';
import { BLANK, controls, isTooShort, read, save, TOO_SHORT } from './shared.js';

const state = { ...BLANK };
const form = $(`
  <form id="booking">
    ${controls((key) => `data-key="${key}"`, `<p class="problem name" style="display: none">${TOO_SHORT}</p>`)}
    <p class="problem server"></p>
    <p class="thanks" style="display: none">Booked.</p>
    <input type="submit" value="Book">
  </form>`).appendTo('#app');
const phone = form.find('[name=phone]').mask('(000) 000-0000');

form.on('change', ({ target }) => {
  state[target.dataset.key] = read(target);
});

// The name is checked only on submit, so this form's refusal comes after the click.
form.on('submit', async (event) => {
  event.preventDefault();
  form.find('.server').empty();
  form.find('.name').toggle(isTooShort(state.name));
  if (isTooShort(state.name)) return;
  const problem = await save({ ...state, phone: phone.cleanVal() });
  form.find('.server').text(problem);
  form.find('.thanks').toggle(!problem);
});
