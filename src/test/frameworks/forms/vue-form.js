import { BLANK, controls, isTooShort, read, save, TOO_SHORT } from './shared.js';

const bind = (key) => (key === 'brief' ? '@change="choose"' : `v-model="values.${key}"`);

export const booking = {
  data: () => ({ values: { ...BLANK }, problem: '', done: false }),
  computed: {
    tooShort() {
      return isTooShort(this.values.name);
    },
  },
  methods: {
    choose({ target }) {
      this.values.brief = read(target);
    },
    async submit() {
      this.problem = '';
      this.problem = await save(this.values);
      this.done = !this.problem;
    },
  },
  template: `
    <form @submit.prevent="submit">
      ${controls(bind, `<p class="problem" v-show="tooShort">${TOO_SHORT}</p>`)}
      <p class="problem">{{ problem }}</p>
      <p class="thanks" v-show="done">Booked.</p>
      <button :disabled="tooShort">Book</button>
    </form>`,
};
