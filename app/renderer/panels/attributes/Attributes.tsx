import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { GroupView } from '../../../shared/protocol/views';
import { Icon } from '../../Icon';
import { BarButton } from './AttributeBar';
import { filterGroups, matchesSearch, type ValueFilter } from './attributeFilter';
import { GroupTabs } from './GroupTabs';
import { ParameterList } from './ParameterList';
import { selectedKeys, selectKeys } from './parameterSelection';
import { PresetMenu } from './PresetMenu';
import type { ShownAttributes } from './useAttributeView';
import { UserDataEditing } from './userDataEditing';
import { UserDataEditor } from './UserDataEditor';

export interface Filter {
  readonly search: string;
  readonly only: ValueFilter | null;
}

interface AttributesProps extends ShownAttributes {
  readonly filter: Filter;
  /** A tab that a command has asked for, to be shown once the layout has it. */
  readonly wantedTab: { readonly id: string } | null;
  readonly onTabShown: () => void;
}

const USER_DATA_TAB = '700';

/** The heading, the tabs and the parameters of what a manager shows. */
export function Attributes({
  layout,
  source,
  filter,
  wantedTab,
  onTabShown,
}: AttributesProps): ReactElement {
  const { subject, title, names, icon, iconColor, groups, userData } = layout;
  // A choice of tabs, and the user data editor, last as long as the selection that they were opened for.
  const [choice, setChoice] = useState<{ subject: number; ids: readonly string[] } | null>(null);
  const [editor, setEditor] = useState<{ subject: number; key?: string } | null>(null);
  const usual = groups.some((group) => group.isOpen)
    ? groups.filter((group) => group.isOpen)
    : groups.slice(-1);
  const chosen = groups.filter(({ id }) => choice?.subject === subject && choice.ids.includes(id));
  const open = chosen.length > 0 ? chosen : usual;
  const isEditing = editor?.subject === subject;
  const found = useFiltered({ layout, source }, filter);
  const editing = useMemo(
    () => ({
      subject,
      keys: userData.map(({ key }) => key),
      edit: (key: string) => setEditor({ subject, key }),
    }),
    [subject, userData],
  );

  useEffect(() => {
    if (!wantedTab || !groups.some(({ id }) => id === wantedTab.id)) return;
    setChoice({ subject, ids: [wantedTab.id] });
    onTabShown();
  }, [wantedTab, groups, subject, onTabShown]);

  const toggleEditor = (): void => {
    setEditor(isEditing ? null : { subject });
    if (isEditing) setChoice({ subject, ids: [...open.map(({ id }) => id), USER_DATA_TAB] });
  };

  return (
    <>
      <div className="attributes-heading">
        <h2>
          <Icon name={icon} size={16} color={iconColor} />
          <strong>{title}</strong>
          <span className="ellipsis" title={names}>
            {names}
          </span>
        </h2>
        <PresetMenu key={subject} subject={subject} />
        <BarButton
          label="Edit user data"
          Glyph={SlidersHorizontal}
          aria-pressed={isEditing}
          onClick={toggleEditor}
        />
      </div>
      {isEditing ? (
        <UserDataEditor
          subject={subject}
          entries={userData}
          startKey={editor.key}
          onDone={toggleEditor}
        />
      ) : (
        <UserDataEditing value={editing}>
          {!found && (
            <GroupTabs
              groups={groups}
              openIds={open.map(({ id }) => id)}
              onChange={(ids) => setChoice({ subject, ids })}
            />
          )}
          <div
            className="attributes-body"
            onKeyDown={({ key }) => {
              if (
                key === 'Escape' &&
                selectedKeys(subject).length > 0 &&
                document.activeElement?.matches('.parameter-label')
              )
                selectKeys(subject, []);
            }}
            onClick={({ target, currentTarget }) => {
              if (target === currentTarget) selectKeys(subject, []);
            }}
          >
            <ParameterList items={found ?? open} source={source} />
            {found?.length === 0 && (
              <p className="empty-note">
                {filter.search.trim() ? 'No parameter has that name.' : filter.only?.emptyNote}
              </p>
            )}
          </div>
        </UserDataEditing>
      )}
    </>
  );
}

/** What the search and the filter leave of all the tabs; null while neither is in use. */
function useFiltered(
  { layout, source }: ShownAttributes,
  { search, only }: Filter,
): GroupView[] | null {
  // A row that has been listed stays, or it would vanish under a drag that passes through its default.
  const [listed, setListed] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    if (!only) return undefined;
    const keys = new Set<string>();
    const gather = (): void => {
      const before = keys.size;
      for (const [key, value] of source.values.getState()) if (only.passes(value)) keys.add(key);
      if (keys.size > before || before === 0) setListed(new Set(keys));
    };
    gather();
    return source.values.subscribe(gather);
  }, [source, only]);

  const wanted = search.trim();
  if (wanted === '' && !only) return null;
  return filterGroups(
    layout.groups,
    (parameter) => matchesSearch(parameter, wanted) && (!only || listed.has(parameter.key)),
  );
}
