const commits = new Set<() => void>();

/** Registers text that has been typed but not sent. Returns the way to withdraw it. */
export function holdDraft(commit: () => void): () => void {
  commits.add(commit);
  return () => commits.delete(commit);
}

export function hasDrafts(): boolean {
  return commits.size > 0;
}

/** Sends what has been typed, so that a command such as Save sees it. */
export function commitDrafts(): void {
  for (const commit of [...commits]) commit();
}
