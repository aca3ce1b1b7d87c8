/** Calls `measure` whenever the element is scrolled or resized, until the result is called. */
export function watchScroller(element: HTMLElement, measure: () => void): () => void {
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  element.addEventListener('scroll', measure);
  return () => {
    observer.disconnect();
    element.removeEventListener('scroll', measure);
  };
}
