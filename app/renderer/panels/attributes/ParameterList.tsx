import { type CSSProperties, type ReactElement, useState } from 'react';
import type { GroupView, ParameterView } from '../../../shared/protocol/views';
import type { SubjectSource } from '../../connection/subjectSource';
import { gadgetFor } from '../../gadgets/gadgetFor';
import { GroupHeading } from './GroupHeading';
import { ParameterRow } from './ParameterRow';
import { useAttributeView } from './useAttributeView';

// Groups, sub-channels and unfolded links all hold one another, so they are drawn here together.

interface ListProps {
  readonly items: readonly (GroupView | ParameterView)[];
  readonly source: SubjectSource;
  /** Inside an unfolded link nothing starts unfolded, or a ring of links would never end. */
  readonly isInline?: boolean;
}

export function ParameterList({ items, ...shared }: ListProps): ReactElement {
  return (
    <>
      {items.map((item) =>
        'items' in item ? (
          <Group key={item.id} group={item} {...shared} />
        ) : (
          <Parameter key={item.key} parameter={item} {...shared} />
        ),
      )}
    </>
  );
}

function Group({
  group,
  ...shared
}: Omit<ListProps, 'items'> & { readonly group: GroupView }): ReactElement {
  const [isOpen, setOpen] = useState(true);
  const { label, columns, items } = group;
  return (
    <div className="group" role="group" aria-label={label || undefined}>
      {label !== '' && (
        <GroupHeading
          group={group}
          subject={shared.source.subject}
          isOpen={isOpen}
          setOpen={setOpen}
        />
      )}
      {isOpen && (
        <div
          className={columns > 1 ? 'columns' : undefined}
          style={{ '--columns': columns } as CSSProperties}
        >
          <ParameterList items={items} {...shared} />
        </div>
      )}
    </div>
  );
}

function Parameter({
  parameter,
  source,
  isInline,
}: Omit<ListProps, 'items'> & { readonly parameter: ParameterView }): ReactElement {
  const [isUnfolded, setUnfolded] = useState(parameter.startsUnfolded === true && !isInline);
  const { type, channels, hasLine, shortLabel, forbidsUnfolding } = parameter;
  if (type === 'separator') {
    return (
      <div
        className="separator"
        role="separator"
        aria-label={shortLabel || undefined}
        data-line={hasLine === true || shortLabel !== ''}
      >
        {shortLabel}
      </div>
    );
  }
  const canUnfold =
    type === 'link'
      ? !forbidsUnfolding
      : channels.length > 0 && !gadgetFor(parameter).showsChannels;
  return (
    <div>
      <ParameterRow
        parameter={parameter}
        source={source}
        isUnfolded={canUnfold ? isUnfolded : null}
        setUnfolded={setUnfolded}
      />
      {canUnfold && isUnfolded && (
        <div className="unfolded">
          {type === 'link' ? (
            <LinkTarget subject={source.subject} parameterKey={parameter.key} />
          ) : (
            <ParameterList items={channels} source={source} isInline={isInline} />
          )}
        </div>
      )}
    </div>
  );
}

function LinkTarget({
  subject,
  parameterKey,
}: {
  readonly subject: number;
  readonly parameterKey: string;
}): ReactElement {
  const { shown } = useAttributeView({ kind: 'link', subject, key: parameterKey });
  if (!shown) return <p className="unfolded-note">Nothing is linked.</p>;
  const { groups, names } = shown.layout;
  return (
    <div role="group" aria-label={names}>
      <ParameterList
        items={groups.filter((group) => group.isOpen)}
        source={shown.source}
        isInline
      />
    </div>
  );
}
