import { CLONER, ClonerMode } from '../../builtins/clonerParameters';
import { INSTANCE_SOURCE } from '../../builtins/instance';
import { BaseLink, type BaseObject, BaseTag } from '../../sdk';
import { listPieces } from '../derived/pieces';
import { addObject } from './scenes';

export function addCloner(parent, values = {}) {
  const cloner = addObject(parent, 'Cloner', 'cloner');
  cloner.setAll(CLONER, { mode: ClonerMode.LINEAR, ...values });
  return cloner;
}

export function addInstance(parent, source: BaseObject) {
  const instance = addObject(parent, 'Instance', 'instance');
  instance.set(INSTANCE_SOURCE, BaseLink.to(source));
  return instance;
}

export function addTag(object: BaseObject, type: string, parameters = {}, values = {}) {
  const tag = BaseTag.alloc(type);
  object.insertTag(tag);
  tag.setAll(parameters, values);
  return tag;
}

export const rounded = (numbers: readonly number[]) =>
  numbers.map((value) => Math.round(value * 1e6) / 1e6 + 0);

/** Where each of an object's pieces is, in the world. */
export const placesOf = (object: BaseObject) =>
  listPieces(object).flatMap(({ matrices }) =>
    matrices.map((matrix) => rounded(object.getMg().mul(matrix).off.toArray())),
  );
