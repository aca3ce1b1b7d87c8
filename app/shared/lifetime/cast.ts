import { PlinthError } from '../PlinthError';

/** Any class, even an abstract one or one whose constructor is private. */
export interface ClassOf<Instance> {
  readonly name: string;
  readonly prototype: Instance;
  [Symbol.hasInstance](value: unknown): boolean;
}

/**
 * The value as an instance of the class, or null.
 * @mustUse
 */
export function cast<Instance>(value: unknown, type: ClassOf<Instance>): Instance | null {
  return type[Symbol.hasInstance](value) ? (value as Instance) : null;
}

/** Like `cast`, but throws. */
export function assertCast<Instance>(value: unknown, type: ClassOf<Instance>): Instance {
  const instance = cast(value, type);
  if (instance !== null) return instance;
  const { constructor } = (value ?? {}) as { constructor?: { name: string } };
  const found =
    value === null || value === undefined ? String(value) : (constructor?.name ?? 'Object');
  throw new PlinthError('invalid-argument', `Expected ${type.name}, not ${found}`);
}
