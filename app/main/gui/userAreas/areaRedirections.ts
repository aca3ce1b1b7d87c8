import type { BaseContainer } from '../../../shared/data/BaseContainer';
import { BFM_INIT, BFM_INITVALUES, BFM_TIMER_MESSAGE } from '../dialogs/dialogIds';
import { BFM_CORE_ID, BFM_CORE_MESSAGE, BFM_INPUT, BFM_SYNC_MESSAGE } from '../input/inputIds';
import type { GeUserArea } from './GeUserArea';
import { requireNumbers } from './shapes';
import * as ids from './userAreaIds';

/** The method's name, for when it fails, and the call. */
type Redirection = readonly [
  keyof GeUserArea,
  (area: GeUserArea, msg: BaseContainer, result: BaseContainer) => unknown,
];

const CORE: Redirection = [
  'coreMessage',
  (area, msg) => area.coreMessage(msg.getInt32(BFM_CORE_ID), msg),
];

/** Where a message goes that `message` has not handled. */
export const AREA_REDIRECTIONS = new Map<number, Redirection>([
  [BFM_INIT, ['init', (area) => area.init()]],
  [BFM_INITVALUES, ['initValues', (area) => area.initValues()]],
  [
    ids.BFM_CALCSIZE,
    [
      'getMinSize',
      (area, _, result) => {
        const { width, height } = area.getMinSize();
        requireNumbers(width, height);
        result.setFloat(ids.BFM_SIZE_WIDTH, width);
        result.setFloat(ids.BFM_SIZE_HEIGHT, height);
      },
    ],
  ],
  [ids.BFM_SIZED, ['sized', (area) => area.sized(area.getWidth(), area.getHeight())]],
  [
    ids.BFM_DRAW,
    [
      'drawMsg',
      (area, msg) =>
        area.drawMsg(
          msg.getInt32(ids.BFM_DRAW_LEFT),
          msg.getInt32(ids.BFM_DRAW_TOP),
          msg.getInt32(ids.BFM_DRAW_RIGHT),
          msg.getInt32(ids.BFM_DRAW_BOTTOM),
          msg,
        ),
    ],
  ],
  [BFM_INPUT, ['inputEvent', (area, msg) => area.inputEvent(msg)]],
  [BFM_TIMER_MESSAGE, ['timer', (area, msg) => area.timer(msg)]],
  [BFM_CORE_MESSAGE, CORE],
  [BFM_SYNC_MESSAGE, CORE],
]);
