import {
  type BaseDocument,
  BaseLink,
  BaseObject,
  type Copy,
  Matrix,
  MSG_MENUPREPARE,
  type NodeMessage,
  Obase,
  Oinstance,
  param,
  registerObjectPlugin,
} from '../sdk';
import { COPY_STATUS, CopyGenerator } from './CopyGenerator';
import { selectedSources } from './selectedSources';

export const INSTANCE_SOURCE = param.link(1001, 'source', 'Source', { accept: [Obase] });

function sourceOf(object: BaseObject): BaseObject | null {
  return object.getDocument()?.findObject(object.get(INSTANCE_SOURCE).marker) ?? null;
}

function standFor(instance: BaseObject, source: BaseObject): void {
  instance.set(INSTANCE_SOURCE, BaseLink.to(source));
  instance.setName(`${source.getName()} Instance`);
  instance.setMg(source.getMg());
}

/** One instance for each selected object. */
function useSelection(instance: BaseObject, doc: BaseDocument): void {
  const sources = selectedSources(doc);
  const last = sources.pop();
  if (last) standFor(instance, last);
  for (const source of sources) {
    const another = BaseObject.alloc(Oinstance);
    standFor(another, source);
    doc.objects.insertLast(another);
  }
}

class Instance extends CopyGenerator {
  override getCopies(object: BaseObject): Copy[] {
    const source = sourceOf(object);
    return source ? [{ source, matrix: Matrix.IDENTITY }] : [];
  }

  override message(object: BaseObject, message: NodeMessage): void {
    if (message.type === MSG_MENUPREPARE) useSelection(object, message.doc);
    super.message(object, message);
  }

  protected describe(object: BaseObject): string {
    const source = sourceOf(object);
    return source ? `Shows ${source.getName()}` : 'Drop an object on Source';
  }
}

registerObjectPlugin({
  id: Oinstance,
  key: 'instance',
  name: 'Instance',
  icon: 'instance',
  description: [INSTANCE_SOURCE, COPY_STATUS],
  data: Instance,
});
