import { DescEntry } from '../../shared/description/DescEntry';
import { PlinthError } from '../../shared/PlinthError';

const SYNCHRONOUS_HOOKS = ['init', 'read', 'write', 'copyTo', 'getDDescription', 'setDParameter'];

type Given = Partial<Record<'id' | 'key' | 'name' | 'description' | 'data', unknown>>;

/** Refuses a node type that would fail later or lose data. Plugins in plain JavaScript have no compiler to tell them. */
export function checkRegistration({ id, key, name, description = [], data }: Given): void {
  const refuse = (need: string): never => {
    throw new PlinthError('invalid-argument', `The type ${String(key)} needs ${need}`);
  };
  if (typeof key !== 'string' || key === '' || key === 'document') refuse('a key of its own');
  if (!Number.isInteger(id) || Number(id) <= 0) refuse('a whole number above 0 as its id');
  if (typeof name !== 'string') refuse('a name');
  if (typeof description !== 'string') checkDeclarations(description, refuse);
  if (data === undefined) return;
  const hooks = (
    typeof data === 'function' ? data.prototype : refuse('its class as `data`, not an instance')
  ) as Record<string, unknown>;
  if ('read' in hooks !== 'write' in hooks) refuse('both `read` and `write`, or neither');
  for (const hook of SYNCHRONOUS_HOOKS) {
    if (hooks[hook]?.constructor.name === 'AsyncFunction')
      refuse(`its \`${hook}\` not to be async`);
  }
}

function checkDeclarations(description: unknown, refuse: (need: string) => never): void {
  if (!Array.isArray(description))
    refuse('a list of parameters as its description; try Object.values');
  const keysById = new Map<string, string>();
  const pending: unknown[] = [...(description as unknown[])];
  for (const entry of pending) {
    if (!(entry instanceof DescEntry)) refuse('each of its parameters to be made by `param`');
    for (const child of entry.children) pending.push(child);
    const taken = entry.isGroup ? undefined : keysById.get(entry.id.toString());
    if (taken !== undefined) refuse(`different ids for "${taken}" and "${entry.key}"`);
    if (!entry.isGroup) keysById.set(entry.id.toString(), entry.key);
  }
}
