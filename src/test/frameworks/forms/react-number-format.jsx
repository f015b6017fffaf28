import React from 'react';
import { createRoot } from 'react-dom/client';
import { PatternFormat } from 'react-number-format';
import { Booking } from './react-form.jsx';

const renderPhone = (phone, set) => (
  <PatternFormat
    id="phone"
    type="tel"
    format="(###) ###-####"
    value={phone}
    valueIsNumericString
    onValueChange={({ value }) => set(value)}
  />
);

createRoot(document.querySelector('#app')).render(<Booking renderPhone={renderPhone} />);
