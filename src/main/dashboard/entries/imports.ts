// Says that a file is too large when it is chosen, rather than after it has been uploaded.
for (const input of document.querySelectorAll<HTMLInputElement>('input[data-max-bytes]')) {
  input.addEventListener('change', () => {
    const tooLarge = (input.files?.[0]?.size ?? 0) > Number(input.dataset.maxBytes);
    input.setCustomValidity(tooLarge ? (input.dataset.tooLarge ?? '') : '');
    if (tooLarge) input.reportValidity();
  });
}
