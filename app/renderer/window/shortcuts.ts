const IS_MAC = /Mac/.test(navigator.userAgent);

const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };

/** `Mod+Shift+Z` as the platform writes it. */
export function formatShortcut(shortcut: string): string {
  const keys = shortcut.split('+');
  if (IS_MAC) return keys.map((key) => MAC_SYMBOLS[key] ?? key).join('');
  return keys.map((key) => (key === 'Mod' ? 'Ctrl' : key)).join('+');
}

/** Ctrl, or Cmd on macOS. */
export function hasModKey(event: Pick<KeyboardEvent, 'ctrlKey' | 'metaKey'>): boolean {
  return IS_MAC ? event.metaKey : event.ctrlKey;
}

/** The pressed keys in the form that commands declare. */
export function shortcutOf(event: KeyboardEvent): string {
  // On a layout with other letters, such as Cyrillic, the key's place stands for its Latin letter.
  const isLatin = /^[\x21-\x7e]+$/.test(event.key);
  const key = isLatin ? event.key : event.code.replace(/^Key/, '');
  const modifiers = [hasModKey(event) && 'Mod', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}
