import { APP_MESSAGES } from './appMessages';
import { ASSET_MESSAGES } from './assetMessages';
import { ATTRIBUTE_MESSAGES } from './attributeMessages';
import { CONSOLE_MESSAGES } from './consoleMessages';
import { CUSTOM_GUI_MESSAGES } from './customGuiMessages';
import { DIALOG_MESSAGES } from './dialogMessages';
import { FILE_CHOOSER_MESSAGES } from './fileChooserMessages';
import { INTERACTION_MESSAGES } from './interactionMessages';
import { MATERIAL_MESSAGES } from './materialMessages';
import type { MessageSpec } from './messageSpec';
import { OBJECT_MESSAGES } from './objectMessages';
import { PAGE_MESSAGES } from './pageMessages';
import { PARAMETER_MESSAGES } from './parameterMessages';
import { PICTURE_MESSAGES } from './pictureMessages';
import { VALUE_MESSAGES } from './valueMessages';
import { TABLE_MESSAGES } from './tableMessages';
import { TIMELINE_MESSAGES } from './timelineMessages';
import { TIME_MESSAGES } from './timeMessages';
import { TAKE_MESSAGES } from './takeMessages';
import { USER_AREA_MESSAGES } from './userAreaMessages';
import { VIEWPORT_MESSAGES } from './viewportMessages';
import { WORKSPACE_MESSAGES } from './workspaceMessages';

/** Every message that crosses between main and the window. Each file above takes its own hundred ids. */
export const MESSAGES = {
  ...INTERACTION_MESSAGES,
  ...APP_MESSAGES,
  ...FILE_CHOOSER_MESSAGES,
  ...PAGE_MESSAGES,
  ...VIEWPORT_MESSAGES,
  ...ATTRIBUTE_MESSAGES,
  ...OBJECT_MESSAGES,
  ...MATERIAL_MESSAGES,
  ...WORKSPACE_MESSAGES,
  ...VALUE_MESSAGES,
  ...PARAMETER_MESSAGES,
  ...CONSOLE_MESSAGES,
  ...DIALOG_MESSAGES,
  ...CUSTOM_GUI_MESSAGES,
  ...TABLE_MESSAGES,
  ...USER_AREA_MESSAGES,
  ...ASSET_MESSAGES,
  ...PICTURE_MESSAGES,
  ...TAKE_MESSAGES,
  ...TIME_MESSAGES,
  ...TIMELINE_MESSAGES,
};

type Messages = typeof MESSAGES;
export type MessageId = keyof Messages;
export type FieldsOf<Id extends MessageId> =
  Messages[Id] extends MessageSpec<infer Fields extends object> ? Fields : never;
export type ResultOf<Id extends MessageId> =
  Messages[Id] extends MessageSpec<unknown, infer Result> ? Result : never;
