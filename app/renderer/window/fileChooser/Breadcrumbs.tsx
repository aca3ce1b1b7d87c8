import { ArrowUp, ChevronRight } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Place } from '../../../shared/protocol/fileChooserMessages';

const MOST_SHOWN = 6;

interface BreadcrumbsProps {
  readonly crumbs: readonly Place[];
  readonly onEnter: (folder: string) => void;
}

export function Breadcrumbs({ crumbs, onEnter }: BreadcrumbsProps): ReactElement {
  const parent = crumbs.at(-2);
  return (
    <nav className="file-chooser-crumbs" aria-label="Folder">
      <button
        className="icon-button"
        aria-label="Up"
        title="Up (Alt+Up)"
        disabled={!parent}
        onClick={() => parent && onEnter(parent.path)}
      >
        <ArrowUp size={14} />
      </button>
      {crumbs.slice(-MOST_SHOWN).map((crumb, index) => (
        <Fragment key={crumb.path}>
          {index > 0 && <ChevronRight size={12} />}
          <button
            className="crumb ellipsis"
            title={crumb.path}
            aria-current={crumb === crumbs.at(-1)}
            onClick={() => onEnter(crumb.path)}
          >
            {index === 0 && crumbs.length > MOST_SHOWN ? '…' : crumb.name}
          </button>
        </Fragment>
      ))}
    </nav>
  );
}
