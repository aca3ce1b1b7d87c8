import { checkReverseDns } from '../data/reverseDns';
import { Registry } from '../Registry';

const published = new Registry<{ id: string; value: unknown }>('published object', ({ id }) => [
  id,
]);

/** A typed name for an object that one plugin publishes and others use. Handles with the same id are the same. */
export class PublishedObject<T> {
  constructor(readonly id: string) {
    checkReverseDns('published object', id);
  }

  /** It stays until its plugin is unloaded. */
  publish(value: T): void {
    published.register({ id: this.id, value });
  }

  find(): T | undefined {
    return published.find(this.id)?.value as T | undefined;
  }

  /** Like `find`, but throws. */
  get(): T {
    return published.get(this.id).value as T;
  }
}
