import { create } from 'zustand';
import { codeOf, messageOf } from '../../shared/PlinthError';
import type { Notice } from '../../shared/protocol/appMessages';

const MOST_SHOWN = 3;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** A notice that is already on screen is not stacked on itself. */
export function showNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN),
  }));
}

export function dismissNotice(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function reportError(error: unknown): void {
  if (codeOf(error) !== 'cancelled') showNotice({ severity: 'error', text: messageOf(error) });
}
