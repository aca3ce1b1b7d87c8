import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';

/** Runs work with a take current (null for Main) and auto-key off, then puts both back. Every edit goes to that take. */
export function withTake<Result>(
  doc: BaseDocument,
  take: BaseList2D | null,
  work: () => Result,
): Result {
  const { evaluation } = doc;
  const before = doc.getCurrentTake();
  const { isAutoKeying } = evaluation;
  const newcomers = [...evaluation.newcomers];
  evaluation.newcomers.clear();
  evaluation.isAutoKeying = false;
  try {
    doc.setCurrentTake(take);
    return work();
  } finally {
    evaluation.isAutoKeying = isAutoKeying;
    for (const node of newcomers) evaluation.newcomers.add(node);
    doc.setCurrentTake(before);
  }
}
