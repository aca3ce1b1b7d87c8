import { type StoreApi, useStore } from 'zustand';
import type { DropPayload } from '../../shared/protocol/appMessages';
import type { ActionValue } from '../../shared/protocol/interactionMessages';
import type { MenuEntry, ParameterCommand } from '../../shared/protocol/parameterMessages';
import type { NodeView, ParameterView, ValueView } from '../../shared/protocol/views';

/** A drag on a gadget. Gadgets know nothing of undo: they preview, then commit or cancel. */
export interface Edit {
  preview(value: ActionValue): void;
  commit(): Promise<void>;
  cancel(): Promise<void>;
}

/** The values that gadgets show, and where their changes go. It always stands for the same nodes. */
export interface ValueSource {
  readonly values: StoreApi<ReadonlyMap<string, ValueView>>;
  /** False for a dialog's values, where a formula has no objects to count. */
  readonly hasNodes?: boolean;
  /** Rejects with the reason if the value is refused. */
  commit(key: string, value: ActionValue): Promise<void>;
  beginEdit(key: string): Edit;
  command(key: string, command: ParameterCommand): void;
  /** Tells the value's owner of something that happened in the gadget and changed no value. */
  notify(key: string, notice: { customGuiId: number; subId: number; numbers: number[] }): void;
  listPopupItems(key: string): Promise<readonly MenuEntry[]>;
  choosePopupItem(key: string, id: number): void;
  drop(key: string, payload: DropPayload): Promise<void>;
  browse(key: string): Promise<void>;
  listLinkTargets(key: string, search: string): Promise<readonly NodeView[]>;
  /** Lets the user fill a link or list by clicking nodes. */
  pick?(key: string): { readonly ended: Promise<void>; end(): void };
  reveal(node: number): void;
}

export interface GadgetProps {
  readonly parameter: ParameterView;
  readonly source: ValueSource;
  /** For a gadget that shows a part of the value: see `usePart`. */
  readonly narrow?: (whole: ValueView) => ValueView;
}

const NO_VALUE: ValueView = { value: null, isMixed: false, isEnabled: false, isChanged: false };

/** Renders again only when this one value changes. */
export function useValue({ parameter, source, narrow }: GadgetProps): ValueView {
  const view = useStore(source.values, (values) => values.get(parameter.key));
  return view ? (narrow?.(view) ?? view) : NO_VALUE;
}

export const MIXED = 'Mixed';
