import React from 'react';
import { createRoot } from 'react-dom/client';
import { BookingView } from './backbone-view.js';

function Wrapper() {
  const host = React.useRef();
  React.useEffect(() => {
    const view = new BookingView({ el: host.current });
    return () => view.undelegateEvents();
  }, []);
  return <div ref={host} />;
}

createRoot(document.querySelector('#app')).render(<Wrapper />);
