/** Names that a plain object, a page or a replacement pattern would take for something else. */
export const ODD_NAMES = [
  '__proto__',
  'constructor',
  'toString',
  'hasOwnProperty',
  '$path',
  '$&',
  '<img src=x onerror=alert(1)>',
];
