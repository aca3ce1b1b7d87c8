export type Unsubscribe = () => void;

export interface Observable<T> {
  subscribe(listener: (event: T) => void): Unsubscribe;
}

export class Emitter<T = void> implements Observable<T> {
  private listeners: readonly { listener: (event: T) => void }[] = [];

  subscribe(listener: (event: T) => void): Unsubscribe {
    const subscription = { listener };
    this.listeners = [...this.listeners, subscription];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== subscription);
    };
  }

  emit(event: T): void {
    for (const { listener } of this.listeners) listener(event);
  }
}
