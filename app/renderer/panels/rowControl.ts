import type { MouseEvent } from 'react';

/** For a part of a row with a job of its own, which should neither select nor rename. */
export function rowControl(act?: (event: MouseEvent) => void): {
  onClick(event: MouseEvent): void;
  onDoubleClick(event: MouseEvent): void;
} {
  return {
    onClick: (event) => {
      event.stopPropagation();
      act?.(event);
    },
    onDoubleClick: (event) => event.stopPropagation(),
  };
}
