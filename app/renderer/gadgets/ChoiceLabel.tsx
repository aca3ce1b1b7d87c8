import type { ReactElement } from 'react';
import type { ChoiceView } from '../../shared/protocol/views';
import { Icon } from '../Icon';

export function ChoiceLabel({ choice }: { readonly choice: ChoiceView }): ReactElement {
  return (
    <span className="choice-label">
      {choice.icon && <Icon name={choice.icon} size={13} />}
      {choice.label}
    </span>
  );
}
