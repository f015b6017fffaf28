const openMenus = () => document.querySelectorAll<HTMLDetailsElement>('details.menu[open]');

/** An open menu closes on a click elsewhere, and on Escape. */
export function closeMenus(): void {
  document.addEventListener('click', (event) => {
    openMenus().forEach((menu) => {
      menu.open = menu.contains(event.target as Node);
    });
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    openMenus().forEach((menu) => {
      menu.open = false;
      menu.querySelector('summary')?.focus();
    });
  });
}
