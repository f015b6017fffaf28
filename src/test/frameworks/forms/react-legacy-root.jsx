import React from 'react';
import ReactDOM from 'react-dom';
import { Booking } from './react-form.jsx';

ReactDOM.render(<Booking />, document.querySelector('#app'));
