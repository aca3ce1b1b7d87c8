import type { Notice } from '../../shared/protocol/appMessages';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { CopyWarnings } from './CopyWarnings';
import { ObjectBacklog } from './ObjectBacklog';
import { TriangleCounter } from './TriangleCounter';

const OBJECTS_PER_SLICE = 1000;

/** What is known only once every object has made its mesh. Opening and large edits do not wait for it. */
export class SceneSurvey {
  readonly backlog: ObjectBacklog;
  /** As of the last time that the backlog was empty. */
  triangleCount: number | null = null;
  private readonly triangles = new TriangleCounter();
  private readonly warnings = new CopyWarnings();

  constructor(
    doc: BaseDocument,
    private readonly notify: (notice: Notice) => void,
  ) {
    this.backlog = new ObjectBacklog(doc);
  }

  /** Looks at one slice, and tells whether there is more. */
  advance(): boolean {
    for (const object of this.backlog.take(OBJECTS_PER_SLICE)) {
      this.triangles.recount(object);
      this.warnings.check(object);
    }
    if (!this.backlog.isEmpty) return true;
    this.triangleCount = this.triangles.total;
    const notice = this.warnings.takeNotice();
    if (notice) this.notify(notice);
    return false;
  }
}
