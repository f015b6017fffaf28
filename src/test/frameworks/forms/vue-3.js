import { createApp } from 'vue3/dist/vue.esm-browser.prod.js';
import { booking } from './vue-form.js';

createApp(booking).mount('#app');
