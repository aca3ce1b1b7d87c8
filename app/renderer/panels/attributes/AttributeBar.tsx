import {
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  ListFilter,
  Lock,
  LockOpen,
  type LucideIcon,
  Plus,
  X,
} from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import type { AttributePlace, Navigation } from '../../../shared/protocol/attributeMessages';
import { SearchField } from '../../gadgets/SearchField';
import { CHANGED, VALUE_FILTERS } from './attributeFilter';
import type { Filter } from './Attributes';

interface AttributeBarProps {
  readonly place: AttributePlace;
  readonly hasSubject: boolean;
  readonly go: (to: Navigation) => void;
  readonly filter: Filter;
  readonly setFilter: (filter: Filter) => void;
  readonly onAdd: () => void;
  readonly onClose?: () => void;
}

export function AttributeBar({
  place,
  hasSubject,
  go,
  filter,
  setFilter,
  onAdd,
  onClose,
}: AttributeBarProps): ReactElement {
  const { isLocked } = place;
  return (
    <>
      <div className="attribute-bar">
        <BarButton
          label="Back"
          Glyph={ArrowLeft}
          disabled={!place.canGoBack}
          onClick={() => go('back')}
        />
        <BarButton
          label="Forward"
          Glyph={ArrowRight}
          disabled={!place.canGoForward}
          onClick={() => go('forward')}
        />
        <BarButton label="Up" Glyph={ArrowUp} disabled={!place.canGoUp} onClick={() => go('up')} />
        <SearchField
          label="Search parameters"
          value={filter.search}
          onChange={(search) => setFilter({ ...filter, search })}
        />
        <BarButton
          label="Filter"
          Glyph={ListFilter}
          aria-pressed={filter.only !== null}
          onClick={() => setFilter({ ...filter, only: filter.only ? null : CHANGED })}
        />
        <BarButton
          label="Lock"
          Glyph={isLocked ? Lock : LockOpen}
          aria-pressed={isLocked}
          disabled={!hasSubject && !isLocked}
          onClick={() => go(isLocked ? 'unlock' : 'lock')}
        />
        <BarButton label="New manager" Glyph={Plus} onClick={onAdd} />
        {onClose && <BarButton label="Close manager" Glyph={X} onClick={onClose} />}
      </div>
      {filter.only && (
        <div className="filter-choices" role="group" aria-label="Show only">
          {VALUE_FILTERS.map((only) => (
            <button
              key={only.label}
              className="button"
              aria-pressed={only === filter.only}
              onClick={() => setFilter({ ...filter, only })}
            >
              {only.label}
            </button>
          ))}
        </div>
      )}
      {hasSubject && place.take !== undefined && (
        <p className="take-note ellipsis">
          Edits go to take <strong>{place.take}</strong>
        </p>
      )}
    </>
  );
}

export function BarButton({
  label,
  Glyph,
  ...rest
}: {
  readonly label: string;
  readonly Glyph: LucideIcon;
} & ComponentProps<'button'>): ReactElement {
  return (
    <button className="icon-button" aria-label={label} title={label} {...rest}>
      <Glyph size={14} aria-hidden />
    </button>
  );
}
