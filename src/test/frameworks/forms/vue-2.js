import Vue from 'vue2/dist/vue.esm.js';
import { booking } from './vue-form.js';

document.querySelector('#app').append(new Vue(booking).$mount().$el);
