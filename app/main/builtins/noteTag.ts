import { type BaseTag, param, registerTagPlugin, TagData, Tannotation } from '../sdk';

export const NOTE_TAG = {
  text: param.string(1000, 'text', 'Text', { multiLine: true }),
};

class NoteTag extends TagData {
  override getBubbleHelp(tag: BaseTag): string {
    return tag.get(NOTE_TAG.text).trim() || tag.getName();
  }
}

registerTagPlugin({
  id: Tannotation,
  key: 'note-tag',
  name: 'Note Tag',
  icon: 'note',
  description: Object.values(NOTE_TAG),
  data: NoteTag,
});
