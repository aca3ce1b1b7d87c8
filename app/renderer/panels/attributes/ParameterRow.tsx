import { ChevronRight, RotateCcw } from 'lucide-react';
import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  type SyntheticEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useStore } from 'zustand';
import type { OriginView, ParameterView } from '../../../shared/protocol/views';
import { claimEdits } from '../../connection/editTarget';
import type { SubjectSource } from '../../connection/subjectSource';
import { CustomGuiField, useHasCustomGui } from '../../gadgets/CustomGuiField';
import { gadgetFor } from '../../gadgets/gadgetFor';
import { OriginMark } from '../../gadgets/OriginMark';
import { originText, takeState } from '../../gadgets/originText';
import { ContextMenu } from '../../window/ContextMenu';
import { hasModKey, shortcutOf } from '../../window/shortcuts';
import { channelAt } from './channelAt';
import { FormulaEditor } from './FormulaEditor';
import { useSwitchedParameter } from './gadgetSwitch';
import { KeyDot } from './KeyDot';
import { endLabelDrag, startLabelDrag, useDriverDrop } from './useDriverDrop';
import { useParameterMenu } from './useParameterMenu';
import {
  extendTo,
  keysActedOn,
  selectedKeys,
  selectKeys,
  toggleKey,
  useParameterSelection,
} from './parameterSelection';
import { runValueCommand } from './valueCommands';

const FOCUSABLE =
  '.gadget-cell :is(input, textarea, button, [tabindex="0"]):not(:disabled, [tabindex="-1"])';
const LABEL_COMMANDS = new Map([
  ['Mod+C', 'copy'],
  ['Mod+V', 'paste'],
  ['Delete', 'reset'],
  ['Backspace', 'reset'],
] as const);

interface ParameterRowProps {
  readonly parameter: ParameterView;
  readonly source: SubjectSource;
  /** Null where there is nothing to unfold. */
  readonly isUnfolded: boolean | null;
  readonly setUnfolded: (isUnfolded: boolean) => void;
}

/** A key dot, a label, a gadget and a reset button. */
export function ParameterRow({
  parameter: declared,
  source,
  isUnfolded,
  setUnfolded,
}: ParameterRowProps): ReactElement {
  const parameter = useSwitchedParameter(declared);
  const { key, label, shortLabel, customGui } = parameter;
  const { subject } = source;
  // Not the value, so that a scrub renders its own field and not the row.
  const isChanged = useStore(source.values, (values) => values.get(key)?.isChanged ?? false);
  const isEnabled = useStore(source.values, (values) => values.get(key)?.isEnabled ?? false);
  const canAnimate = useStore(source.values, (values) => values.get(key)?.canAnimate ?? false);
  // As text, since each new value brings a new object.
  const originJson = useStore(source.values, (values) =>
    JSON.stringify(values.get(key)?.origin ?? null),
  );
  const origin = (JSON.parse(originJson) as OriginView | null) ?? undefined;
  const [component, setComponent] = useState<ParameterView>();
  const [formula, setFormula] = useState<{ subject: number; of: ParameterView } | null>(null);
  const drop = useDriverDrop(subject, parameter, canAnimate && isEnabled);
  const isSelected = useParameterSelection(() => selectedKeys(subject).includes(key));
  const selectedParts = useParameterSelection(() =>
    selectedKeys(subject)
      .filter((each) => each.startsWith(`${key}.`))
      .join(' '),
  );
  const { Gadget, isReadOnly, isTall, showsLabel } = gadgetFor(parameter);
  const isCustom = useHasCustomGui(parameter) && source.hasNodes === true;
  const canReset = isChanged && isEnabled && !isReadOnly;
  const row = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  const menu = useParameterMenu({
    declared,
    parameter,
    source,
    canReset,
    component,
    onSwitch: () => (wantsFocus.current = true),
    onEditFormula: (of) => setFormula({ subject, of }),
  });

  useLayoutEffect(() => {
    // After the menu has closed, or it would take the focus back.
    // A custom GUI is given the focus by main.
    if (wantsFocus.current && !isCustom)
      setTimeout(() => row.current?.querySelector<HTMLElement>(FOCUSABLE)?.focus());
    wantsFocus.current = false;
  }, [customGui, isCustom]);

  // The fields of a vector are the gadget's own, and know nothing of being selected.
  useLayoutEffect(() => {
    for (const input of row.current?.querySelectorAll<HTMLElement>('[data-parameter]') ?? []) {
      input.toggleAttribute(
        'data-selected',
        selectedParts.split(' ').includes(input.dataset.parameter ?? ''),
      );
    }
  }, [selectedParts, customGui]);

  const selectByLabel = (event: MouseEvent): void => {
    const shown = [
      ...(event.currentTarget
        .closest('.attributes-body')
        ?.querySelectorAll<HTMLElement>(`[data-subject="${subject}"]`) ?? []),
    ];
    if (event.shiftKey)
      extendTo(
        subject,
        key,
        shown.map((each) => each.dataset.key ?? ''),
      );
    else if (hasModKey(event)) toggleKey(subject, key);
    else selectKeys(subject, isSelected && selectedKeys(subject).length === 1 ? [] : [key]);
  };

  const selectComponent = (event: PointerEvent): void => {
    const part = (event.target as Element)
      .closest('.field')
      ?.querySelector<HTMLElement>('[data-parameter]')?.dataset.parameter;
    if (!hasModKey(event) || event.button !== 0 || part === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    toggleKey(subject, part);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const shortcut = shortcutOf(event.nativeEvent);
    const target = event.target as HTMLElement;
    const command = target.matches('.parameter-label')
      ? LABEL_COMMANDS.get(shortcut as never)
      : undefined;
    if (command) runValueCommand(subject, keysActedOn(subject, key), command);
    else if (shortcut === 'Mod+Shift+ ') toggleKey(subject, target.dataset.parameter ?? key);
    else return;
    event.preventDefault();
  };

  const claim = ({ currentTarget }: SyntheticEvent): void =>
    claimEdits(currentTarget, {
      copy: () => runValueCommand(subject, keysActedOn(subject, key), 'copy'),
      paste: () => runValueCommand(subject, keysActedOn(subject, key), 'paste'),
    });

  return (
    <ContextMenu {...menu}>
      <div
        ref={row}
        className="parameter"
        data-subject={subject}
        data-key={key}
        data-changed={isChanged}
        data-enabled={isEnabled}
        data-labelled={!showsLabel}
        data-tall={isCustom || isTall}
        data-selected={isSelected}
        {...drop}
        onContextMenu={({ target }) => setComponent(channelAt(parameter, target))}
        onKeyDown={onKeyDown}
        onFocus={claim}
        onPointerDown={claim}
      >
        <span>
          {canAnimate && !isReadOnly && (
            <KeyDot
              subject={subject}
              parameter={parameter}
              origin={origin}
              onEditFormula={() => setFormula({ subject, of: parameter })}
            />
          )}
        </span>
        {isUnfolded !== null && (
          <button
            className="unfold"
            aria-label={`${label} settings`}
            aria-expanded={isUnfolded}
            onClick={() => setUnfolded(!isUnfolded)}
          >
            <ChevronRight className="chevron" size={12} aria-hidden />
          </button>
        )}
        <span
          className="parameter-label ellipsis"
          title={[`${label} (${key})`, originText(origin)].filter(Boolean).join('\n')}
          data-take={takeState(origin)}
          tabIndex={-1}
          draggable={!isReadOnly}
          onDragStart={(event) => startLabelDrag(event, subject, parameter)}
          onDragEnd={endLabelDrag}
          onClick={isReadOnly ? undefined : selectByLabel}
        >
          {!showsLabel && shortLabel}
          {origin?.driver?.isWhole === false && <OriginMark origin={origin} />}
        </span>
        <div className="gadget-cell" onPointerDownCapture={selectComponent}>
          {isCustom ? (
            <CustomGuiField parameter={parameter} source={source} />
          ) : (
            <Gadget parameter={parameter} source={source} />
          )}
        </div>
        {canReset && (
          <button
            className="icon-button reset"
            aria-label={`Reset ${label}`}
            title="Reset to default"
            tabIndex={-1}
            onClick={() => runValueCommand(subject, keysActedOn(subject, key), 'reset')}
          >
            <RotateCcw size={11} aria-hidden />
          </button>
        )}
        {formula?.subject === subject && (
          <FormulaEditor
            key={formula.of.key}
            parameter={formula.of}
            source={source}
            onClose={() => {
              setFormula(null);
              row.current?.querySelector<HTMLElement>('.key-dot')?.focus();
            }}
          />
        )}
      </div>
    </ContextMenu>
  );
}
