import type { ParameterView } from '../../../shared/protocol/views';

/** The component of a vector or matrix whose field holds this element. */
export function channelAt(
  parameter: ParameterView,
  target: EventTarget,
): ParameterView | undefined {
  const key = (target as Element).closest('.field')?.querySelector<HTMLElement>('[data-parameter]')
    ?.dataset.parameter;
  return parameter.channels
    .flatMap((channel) => [channel, ...channel.channels])
    .find((channel) => channel.key === key);
}
