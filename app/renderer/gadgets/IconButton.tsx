import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Glyph, label, ...button }: IconButtonProps): ReactElement {
  return (
    <button className="icon-button" aria-label={label} title={label} {...button}>
      <Glyph size={13} aria-hidden />
    </button>
  );
}
