import { create } from 'zustand';
import { codeOf, messageOf } from '../../shared/PlinthError';
import type { Notice } from '../../shared/protocol/appMessages';

const MOST_SHOWN = 3;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** A notice that is already on screen is not stacked on itself, nor on one whose details say the same. */
export function showNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => {
    const all = [...notices.filter((old) => !replaces(notice, old)), notice];
    const details = all.flatMap((each) => each.details ?? []);
    const fresh = all.filter(({ text }) => !details.some((detail) => endsIn(detail, text)));
    return { notices: fresh.slice(-MOST_SHOWN) };
  });
}

export function isNews({ severity, details }: Notice): boolean {
  return severity === 'info' && !details?.length;
}

/** Plain news is out of date once there is more. */
function replaces(notice: Notice, old: Notice): boolean {
  return old.text === notice.text || (isNews(old) && isNews(notice));
}

/** "The image maps/oak.png is missing." ends in "oak.png is missing.", but one about cloak.png does not. */
function endsIn(detail: string, text: string): boolean {
  return [' ', '/', '\\'].some((before) => detail.endsWith(before + text));
}

export function dismissNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function reportError(error: unknown): void {
  if (codeOf(error) !== 'cancelled') showNotice({ severity: 'error', text: messageOf(error) });
}
