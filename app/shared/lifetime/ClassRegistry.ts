import { checkReverseDns } from '../data/reverseDns';
import { Registry } from '../Registry';

export interface RegisteredClass<Instance, Args extends unknown[] = []> {
  readonly id: string;
  /** @mustUse */
  create(...args: Args): Instance;
}

/** The implementations of one interface, by reverse-DNS id. A plugin's leave when it is unloaded. */
export class ClassRegistry<Instance, Args extends unknown[] = []> implements Iterable<
  RegisteredClass<Instance, Args>
> {
  private readonly classes: Registry<RegisteredClass<Instance, Args>>;

  /** `noun` names an implementation in errors. */
  constructor(private readonly noun: string) {
    this.classes = new Registry(noun, ({ id }) => [id]);
  }

  register(id: string, type: new (...args: Args) => Instance): RegisteredClass<Instance, Args> {
    return this.registerFactory(id, (...args) => new type(...args));
  }

  /** For an object that needs more than its constructor; the factory throws rather than return half of one. */
  registerFactory(
    id: string,
    create: (...args: Args) => Instance,
  ): RegisteredClass<Instance, Args> {
    checkReverseDns(this.noun, id);
    return this.classes.register({ id, create });
  }

  find(id: string): RegisteredClass<Instance, Args> | undefined {
    return this.classes.find(id);
  }

  /** Like `find`, but throws. */
  get(id: string): RegisteredClass<Instance, Args> {
    return this.classes.get(id);
  }

  [Symbol.iterator](): Iterator<RegisteredClass<Instance, Args>> {
    return this.classes[Symbol.iterator]();
  }
}

/** The registry that all plugins share. `cast` checks what comes out of it. */
export const Classes = new ClassRegistry<object>('class');
