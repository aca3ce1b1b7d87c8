import { ArrowLeft, BookOpen } from 'lucide-react';
import { type MouseEvent, type ReactElement, useEffect, useRef } from 'react';
import { reportError } from '../../connection/notices';
import { IconButton } from '../../gadgets/IconButton';
import { CONTENTS, goBack, useManualPlaces, visit } from './manualPlace';
import './ManualPanel.css';

export function ManualPanel(): ReactElement {
  const { visited } = useManualPlaces();
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const [page = CONTENTS, anchor] = visited.at(-1)?.split('#') ?? [];
    import('./renderManualPage')
      .then(({ renderManualPage }) => {
        if (!article.current) return;
        // The pages are Plinth's own, and built into the window.
        article.current.innerHTML = renderManualPage(page);
        article.current.scrollTop = 0;
        if (anchor) document.getElementById(`manual-${anchor}`)?.scrollIntoView();
      })
      .catch(reportError);
  }, [visited]);

  const follow = (event: MouseEvent): void => {
    const link = event.target instanceof Element && event.target.closest('a')?.getAttribute('href');
    if (!link) return;
    event.preventDefault();
    article.current?.focus();
    visit(link);
  };

  return (
    <div className="panel">
      <div className="list-bar">
        <IconButton
          icon={ArrowLeft}
          label="Last Page"
          disabled={visited.length < 2}
          onClick={goBack}
        />
        <IconButton icon={BookOpen} label="Contents" onClick={() => visit(CONTENTS)} />
      </div>
      <article
        ref={article}
        className="manual"
        aria-label="Manual"
        tabIndex={0}
        onClick={follow}
        onAuxClick={follow}
      />
    </div>
  );
}
