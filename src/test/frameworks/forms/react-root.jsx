import React from 'react';
import { createRoot } from 'react-dom/client';
import { Booking } from './react-form.jsx';

createRoot(document.querySelector('#app')).render(<Booking />);
