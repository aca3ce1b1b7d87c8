import type { ReactElement } from 'react';

export function ViewportPanel(): ReactElement {
  return <div className="panel" role="application" aria-label="Viewport" tabIndex={0} />;
}
