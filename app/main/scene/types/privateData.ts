import { isPlainArray, type Plain } from '../../../shared/data/Plain';
import { HyperFile } from '../../hyperfile/HyperFile';
import type { BaseList2D } from '../nodes/BaseList2D';
import { askPlugin } from './pluginCalls';

/** The plugin's own fields as its `write` gives them; undefined if it has no such hook, or that failed. */
export function writePrivateData(node: BaseList2D): Plain | undefined {
  if (!node.nodeData.write) return undefined;
  return askPlugin(node, 'write', () => {
    const file = new HyperFile();
    node.nodeData.write?.(node, file);
    return [node.nodeType.spec.diskLevel ?? 0, file.toPlain()];
  });
}

/** False if the plugin did not take the data, which must then be kept as it is. */
export function readPrivateData(node: BaseList2D, data: Plain): boolean {
  const [level, content = null] = isPlainArray(data) ? data : [];
  if (!node.nodeData.read || typeof level !== 'number') return false;
  const isRead = askPlugin(node, 'read', () => {
    node.nodeData.read?.(node, HyperFile.fromPlain(content), level);
    return true;
  });
  return isRead ?? false;
}
