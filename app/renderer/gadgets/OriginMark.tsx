import { Equal, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OriginView } from '../../shared/protocol/views';
import './OriginMark.css';

const DIAMOND = 'M6 1.2 10.8 6 6 10.8 1.2 6Z';
/** What lies inside the diamond, so that no state is told by its colour alone. */
const INSIDES = {
  track: 'M6 4.4 7.6 6 6 7.6 4.4 6Z',
  key: DIAMOND,
  changed: 'M6 1.2 10.8 6H1.2Z',
  mixed: 'M6 1.2V10.8L1.2 6Z',
};

export function KeyMark({ keys }: Pick<OriginView, 'keys'>): ReactElement {
  return (
    <svg
      className="origin-mark"
      data-state={keys ?? 'none'}
      width={12}
      height={12}
      viewBox="0 0 12 12"
      aria-hidden
    >
      <path
        d={DIAMOND}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.2}
        strokeLinejoin="round"
        strokeDasharray={keys === 'changed' ? '2 1.4' : undefined}
      />
      {keys && <path d={INSIDES[keys]} fill="currentColor" />}
    </svg>
  );
}

/** The mark of a driver, or else of keys. */
export function OriginMark({ origin }: { readonly origin?: OriginView }): ReactElement | null {
  if (!origin?.driver) return origin?.keys ? <KeyMark keys={origin.keys} /> : null;
  const isBroken = origin.driver.problem !== null;
  const Glyph = isBroken ? TriangleAlert : Equal;
  return (
    <Glyph
      className="origin-mark"
      data-state={isBroken ? 'broken' : 'driven'}
      size={12}
      strokeWidth={2.5}
      aria-hidden
    />
  );
}
