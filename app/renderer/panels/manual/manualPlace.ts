import { create } from 'zustand';

/** A page's path below `docs`, with the anchor of a heading if there is one. */
export type ManualLink = string;

export const CONTENTS: ManualLink = 'README.md';

/** The last is shown. Each visit is a new list, so that a link scrolls to its heading again. */
export const useManualPlaces = create<{ visited: readonly ManualLink[] }>(() => ({
  visited: [CONTENTS],
}));

export function visit(link: ManualLink): void {
  useManualPlaces.setState(({ visited }) => ({
    visited: visited.at(-1) === link ? [...visited] : [...visited, link],
  }));
}

export function goBack(): void {
  useManualPlaces.setState(({ visited }) => ({ visited: visited.slice(0, -1) }));
}
