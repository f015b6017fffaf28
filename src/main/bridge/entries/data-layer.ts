declare global {
  interface Window {
    dataLayer?: object[];
  }
}

runtime.features.push(({ box, life }, native) =>
  life.listen(box, 'formbridge:confirmed', () => {
    const frame = native?.element.ownerDocument.defaultView ?? window;
    frame.dataLayer ??= [];
    frame.dataLayer.push({ event: 'formbridge_confirmed', formId: runtime.config.id });
  }),
);

export {};
