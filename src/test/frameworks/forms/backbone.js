import { BookingView } from './backbone-view.js';

new BookingView({ el: '#app' });
