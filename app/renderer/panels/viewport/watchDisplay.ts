/** Tells of each change to the element's size, the screen's density or the theme. */
export function watchDisplay(
  element: HTMLElement,
  onChange: () => void,
  signal: AbortSignal,
): void {
  const size = new ResizeObserver(onChange);
  size.observe(element);
  const theme = new MutationObserver(onChange);
  theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  signal.addEventListener('abort', () => {
    size.disconnect();
    theme.disconnect();
  });

  const watchDensity = (): void => {
    const onOtherDensity = (): void => {
      watchDensity();
      onChange();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', onOtherDensity, { signal, once: true });
  };
  watchDensity();
}
