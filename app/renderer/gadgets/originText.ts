import type { OriginView } from '../../shared/protocol/views';

export const KEY_STATES = {
  none: 'Not animated',
  track: 'Animated, with no key at this frame',
  key: 'Key at this frame',
  changed: 'Changed, and not keyed yet',
  mixed: 'Only some have keys here',
};

/** Says in words what the marks of a value show, one to a line. */
export function originText(origin: OriginView | undefined): string | undefined {
  if (!origin) return undefined;
  const { keys, take, driver } = origin;
  return [
    keys && KEY_STATES[keys],
    driver && (driver.text === null ? 'Driven by a formula' : `Driven by ${driver.text}`),
    driver?.problem && `The formula is broken: ${driver.problem}`,
    take && `${take.isCurrent ? 'Overridden in' : 'Inherited from'} take ${take.name}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** For `data-take`, by which styles give the take's colour. */
export function takeState(origin: OriginView | undefined): 'own' | 'inherited' | undefined {
  return origin?.take && (origin.take.isCurrent ? 'own' : 'inherited');
}
