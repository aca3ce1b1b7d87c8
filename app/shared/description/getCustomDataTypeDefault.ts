import { BaseContainer } from '../data/BaseContainer';
import { DESC_NAME } from './descriptionIds';

/** The settings to start a parameter of this type from. The container's own id is the type; what it leaves out follows from that. */
export function getCustomDataTypeDefault(dtype: number, name = ''): BaseContainer {
  const settings = new BaseContainer(dtype);
  if (name !== '') settings.setString(DESC_NAME, name);
  return settings;
}
