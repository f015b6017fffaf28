import type { createRoot as create } from 'react-dom/client';

// React's UMD build has `createRoot` on the global, where its type definitions do not list it.
declare module 'react-dom' {
  export const createRoot: typeof create;
}
