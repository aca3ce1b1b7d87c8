// An object whose parameters come from res/description/Ofence.res.
import {
  type BaseObject,
  DESC_HIDE,
  type DescID,
  type Description,
  Filename,
  GeData,
  type Geometry,
  loadSymbols,
  MSG_DESCRIPTION_COMMAND,
  MSG_GETCUSTOMICON,
  type NodeMessage,
  ObjectData,
  param,
  registerObjectPlugin,
} from 'plinth';
import { buildFence } from './buildFence';

const ids = loadSymbols('Ofence');
const RANCH_ICON = new Filename(`${import.meta.dirname}/res/ranch.svg`);
const PICKET_IDS = [
  ids.FENCE_PICKET_WIDTH,
  ids.FENCE_UNEVENNESS,
  ids.FENCE_SEED,
  ids.FENCE_SHUFFLE,
];

const RAIL_LEVELS = [0.25, 0.65, 0.45, 0.8].map((level, index) =>
  param.real(ids.FENCE_RAIL_LEVEL + index, `rail${index + 1}`, `Rail ${index + 1}`, {
    default: level,
    min: 0,
    max: 1,
    unit: 'percent',
    slider: true,
  }),
);

const integer = (fence: BaseObject, id: number): number => fence.getParameter(id).getInt32();
const real = (fence: BaseObject, id: number): number => fence.getParameter(id).getFloat();
const railsOf = (fence: BaseObject) => RAIL_LEVELS.slice(0, integer(fence, ids.FENCE_RAILS));
const hasPickets = (fence: BaseObject): boolean =>
  integer(fence, ids.FENCE_STYLE) === ids.FENCE_STYLE_PICKETS;

class Fence extends ObjectData {
  /** One parameter for each rail, and none for pickets on a fence that has none. */
  override getDDescription(fence: BaseObject, description: Description): void {
    for (const { id, settings } of railsOf(fence))
      description.setParameter(id, settings, ids.FENCE_GROUP_RAILS);
    for (const id of PICKET_IDS)
      description.find(id)?.settings.setBool(DESC_HIDE, !hasPickets(fence));
  }

  override getDEnabling(fence: BaseObject, id: DescID): boolean {
    const isAboutChance = [ids.FENCE_SEED, ids.FENCE_SHUFFLE].includes(id.at(0).id);
    return !isAboutChance || real(fence, ids.FENCE_UNEVENNESS) > 0;
  }

  override message(fence: BaseObject, message: NodeMessage): void {
    if (message.type === MSG_DESCRIPTION_COMMAND && message.descId.at(0).id === ids.FENCE_SHUFFLE)
      fence.setParameter(ids.FENCE_SEED, GeData.int32(integer(fence, ids.FENCE_SEED) + 1));
    if (message.type === MSG_GETCUSTOMICON && !hasPickets(fence)) message.icon = RANCH_ICON;
  }

  override getGeometry(fence: BaseObject): Geometry {
    return buildFence({
      length: real(fence, ids.FENCE_LENGTH),
      height: real(fence, ids.FENCE_HEIGHT),
      picketWidth: hasPickets(fence) ? real(fence, ids.FENCE_PICKET_WIDTH) : null,
      unevenness: real(fence, ids.FENCE_UNEVENNESS),
      seed: integer(fence, ids.FENCE_SEED),
      railLevels: railsOf(fence).map((rail) => fence.get(rail)),
    });
  }
}

registerObjectPlugin({
  id: 1_000_002,
  key: 'example.fence',
  name: 'Fence',
  icon: 'res/pickets.svg',
  description: 'Ofence',
  data: Fence,
});
