/** The address bar's popups are web pages, which a new window loads while Plinth's own page is starting. */
export const UNWANTED_FEATURES = ['Translate', 'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

const FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-extensions',
  `--disable-features=${UNWANTED_FEATURES.join()}`,
  // A fresh profile would otherwise ask for the system's keyring.
  '--password-store=basic',
  '--use-mock-keychain',
  // Lets the viewport draw on a machine with no usable GPU.
  '--enable-unsafe-swiftshader',
];

/** Chromium refuses to start as root with its sandbox on. */
export const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** For a browser that shows only Plinth, with a fresh profile in this folder. */
export function browserFlags(profile: string): string[] {
  return [`--user-data-dir=${profile}`, ...FLAGS, ...ROOT_FLAGS];
}
