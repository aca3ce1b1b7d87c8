import {
  type BaseObject,
  type DescID,
  GeData,
  MSG_DESCRIPTION_CHECKUPDATE,
  MSG_GETCUSTOMICON,
  type NodeMessage,
  ObjectData,
  param,
} from '../sdk';

export const COPY_STATUS = param.staticText(1090, 'status', 'Status');

/** A generator of copies that says how it is doing: in its attributes, and with its row's icon and tip. */
export abstract class CopyGenerator extends ObjectData {
  /** What to say while nothing is wrong. */
  protected abstract describe(object: BaseObject): string;

  override getDParameter(object: BaseObject, id: DescID): GeData | undefined {
    return id.equals(COPY_STATUS.id) ? GeData.string(this.getBubbleHelp(object)) : undefined;
  }

  override getBubbleHelp(object: BaseObject): string {
    return object.getCopyProblem() ?? this.describe(object);
  }

  override message(object: BaseObject, message: NodeMessage): void {
    // An update would rebuild the copies also when only the generator's transform was edited.
    if (message.type === MSG_DESCRIPTION_CHECKUPDATE) message.needsUpdate = false;
    if (message.type === MSG_GETCUSTOMICON && object.getCopyProblem()) message.icon = 'missing';
  }
}
