// No form element: the model is the state, and it takes only values that pass its validation.

import Backbone from 'backbone';
import { BLANK, controls, isTooShort, read, save, TOO_SHORT } from './shared.js';

const Booking = Backbone.Model.extend({
  defaults: BLANK,
  validate: ({ name }) => (isTooShort(name) ? TOO_SHORT : undefined),
});

export const BookingView = Backbone.View.extend({
  events: { 'change [data-key]': 'store', 'click .book': 'submit' },
  initialize() {
    this.model = new Booking();
    this.$el.html(`
      <div>
        ${controls((key) => `data-key="${key}"`, '<p class="problem name"></p>')}
        <p class="problem server"></p>
        <button type="button" class="book">Book</button>
      </div>`);
  },
  store({ target }) {
    const { key } = target.dataset;
    this.model.set(key, read(target), { validate: true });
    if (key === 'name') this.$('.name').text(this.model.validationError ?? '');
  },
  async submit() {
    this.$('.server').empty();
    const problem = await save(this.model.toJSON());
    if (problem) this.$('.server').text(problem);
    else this.$el.html('<p class="thanks">Booked.</p>');
  },
});
