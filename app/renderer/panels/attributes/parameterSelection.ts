import { create } from 'zustand';
import { BFM_VALUES_SELECT } from '../../../shared/protocol/valueMessages';
import { commitDrafts } from '../../connection/drafts';
import { valuesChannel } from './valueCommands';

/** The parameters that are set together. It belongs to one subject, so a new selection starts with none. */
export const useParameterSelection = create<{ subject: number; keys: readonly string[] }>(() => ({
  subject: 0,
  keys: [],
}));

export function selectedKeys(subject: number): readonly string[] {
  const selection = useParameterSelection.getState();
  return selection.subject === subject ? selection.keys : [];
}

/** What a command on this parameter acts on: all that are selected with it, or it alone. */
export function keysActedOn(subject: number, key: string): readonly string[] {
  return selectedKeys(subject).includes(key) ? selectedKeys(subject) : [key];
}

export function selectKeys(subject: number, keys: readonly string[]): void {
  // What was typed for the old selection must not reach the new one.
  commitDrafts();
  const old = useParameterSelection.getState();
  if (old.subject !== subject && old.keys.length > 0)
    valuesChannel.post(BFM_VALUES_SELECT, { subject: old.subject, keys: [] });
  useParameterSelection.setState({ subject, keys });
  valuesChannel.post(BFM_VALUES_SELECT, { subject, keys: [...keys] });
}

export function toggleKey(subject: number, key: string): void {
  const keys = selectedKeys(subject);
  selectKeys(subject, keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key]);
}

/** From the first selected parameter to this one, among those shown. */
export function extendTo(subject: number, key: string, shownKeys: readonly string[]): void {
  const [from, to] = [shownKeys.indexOf(selectedKeys(subject)[0] ?? key), shownKeys.indexOf(key)];
  const range = from < 0 ? [key] : shownKeys.slice(Math.min(from, to), Math.max(from, to) + 1);
  selectKeys(subject, from > to ? range.toReversed() : range);
}
