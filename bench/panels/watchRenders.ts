/** As much of React's own record of a component as its developer tools read. */
interface Fiber {
  readonly flags: number;
  readonly stateNode: unknown;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

export interface RenderLog {
  /** While it is set, it gets the first element of each component that renders. */
  rendered?: Element[];
}

/** Runs in the page before React loads, so it can use nothing from outside itself. */
export function watchRenders(): void {
  const PERFORMED_WORK = 1;
  const onCommitFiberRoot = (_id: number, root: { current: Fiber }): void => {
    const { rendered } = window as RenderLog;
    if (!rendered) return;
    const fibers = [root.current];
    for (const fiber of fibers) {
      if (fiber.flags & PERFORMED_WORK) {
        let host: Fiber | null = fiber;
        while (host && !(host.stateNode instanceof Element)) host = host.child;
        if (host) rendered.push(host.stateNode as Element);
      }
      if (fiber.child === fiber.alternate?.child) continue;
      for (let child = fiber.child; child; child = child.sibling) fibers.push(child);
    }
  };
  Object.assign(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: { supportsFiber: true, inject: () => 1, onCommitFiberRoot },
  });
}
