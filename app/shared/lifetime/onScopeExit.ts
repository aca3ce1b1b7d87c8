/** @mustUse */
export interface ScopeExit extends Disposable {
  /** The clean-up will not run. */
  disable(): void;
  /** Runs the clean-up now instead. */
  run(): void;
}

/** `using _ = onScopeExit(cleanUp)` runs it once, however the scope is left. */
export function onScopeExit(cleanUp: () => void): ScopeExit {
  let isDue = true;
  const disable = (): void => {
    isDue = false;
  };
  const run = (): void => {
    if (!isDue) return;
    disable();
    cleanUp();
  };
  return { disable, run, [Symbol.dispose]: run };
}
