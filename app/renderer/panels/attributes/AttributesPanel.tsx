import { type ReactElement, useState } from 'react';
import { Icon } from '../../Icon';
import { GroupTabs } from './GroupTabs';
import { ParameterList } from './ParameterList';
import { type ShownAttributes, useAttributeView } from './useAttributeView';
import './AttributesPanel.css';

export function AttributesPanel(): ReactElement {
  const { shown } = useAttributeView();
  return (
    <section className="panel attributes" aria-label="Attributes">
      {shown ? (
        <Attributes {...shown} />
      ) : (
        <p className="empty-note">Select objects, tags or materials to edit them here.</p>
      )}
    </section>
  );
}

function Attributes({ layout, source }: ShownAttributes): ReactElement {
  const { subject, title, names, icon, iconColor, groups } = layout;
  // A choice of tabs lasts as long as the selection that it was made for.
  const [choice, setChoice] = useState<{ subject: number; ids: readonly string[] } | null>(null);
  const usual = groups.some((group) => group.isOpen)
    ? groups.filter((group) => group.isOpen)
    : groups.slice(-1);
  const openIds = choice?.subject === subject ? choice.ids : usual.map((group) => group.id);
  return (
    <>
      <h2 className="attributes-heading">
        <Icon name={icon} size={16} color={iconColor} />
        <strong>{title}</strong>
        <span className="ellipsis" title={names}>
          {names}
        </span>
      </h2>
      <GroupTabs
        groups={groups}
        openIds={openIds}
        onChange={(ids) => setChoice({ subject, ids })}
      />
      <div className="attributes-body">
        <ParameterList
          items={groups.filter((group) => openIds.includes(group.id))}
          source={source}
        />
      </div>
    </>
  );
}
