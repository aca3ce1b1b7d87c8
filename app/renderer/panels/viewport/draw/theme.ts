import { Color } from 'three';

const VARIABLES = {
  background: '--viewport',
  accent: '--accent',
  line: '--faint',
  light: '--icon-light',
  helper: '--label',
  x: '--axis-x',
  y: '--axis-y',
  z: '--axis-z',
};

export type Theme = Readonly<Record<keyof typeof VARIABLES, Color>>;

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const colors = Object.entries(VARIABLES).map(([name, variable]) => [
    name,
    new Color(style.getPropertyValue(variable).trim()),
  ]);
  return Object.fromEntries(colors) as Theme;
}
