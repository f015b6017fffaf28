/** The documents in which the native form may be: ours, then the same-origin ones around it. */
export const pages = [...new Set([window, parent, top as Window])].flatMap((frame) => {
  try {
    return frame.document;
  } catch {
    return [];
  }
});
