import { create } from 'zustand';
import type { ParameterView } from '../../../shared/protocol/views';

/** The gadgets that the user has chosen, for all parameters of one key and type. */
const useChosenGadgets = create<ReadonlyMap<string, number>>(() => new Map());

// The declared gadget is part of it, so that a change to that, as in the user data editor, wins.
const nameOf = ({ key, type, customGui }: ParameterView): string => `${type} ${customGui} ${key}`;

/** The parameter as it is to be shown. */
export function useSwitchedParameter(parameter: ParameterView): ParameterView {
  const customGui = useChosenGadgets((chosen) => chosen.get(nameOf(parameter)));
  return customGui === undefined || parameter.hasFixedGadget
    ? parameter
    : { ...parameter, customGui };
}

export function switchGadget(parameter: ParameterView, customGui: number): void {
  useChosenGadgets.setState((chosen) => new Map(chosen).set(nameOf(parameter), customGui), true);
}
