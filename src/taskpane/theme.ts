/** Follows the host's theme where it tells its background colour, as `#rrggbb`, and else the system's. */
export function followTheme(element: HTMLElement, hostBackground?: string): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (): void => {
    const dark = hostBackground ? parseInt(hostBackground.slice(3, 5), 16) < 128 : system.matches;
    element.dataset.theme = dark ? "dark" : "light";
  };
  system.addEventListener("change", apply);
  apply();
}
