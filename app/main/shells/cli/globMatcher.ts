type Step = '*' | ((character: string) => boolean);

/** A set in brackets, whose first member may be "]", or any one character. */
const GLOB_PART = /\[(?<not>[!^]?)(?<members>.[^\]]*)\]|./gsu;

/**
 * `*` is any run of characters, `?` any one, and `[a-z]` or `[!a-z]` one of a set. Names are not
 * paths, so slashes and dots are nothing special. A name that equals the pattern always matches.
 */
export function globMatcher(glob: string): (name: string) => boolean {
  const pattern = glob.normalize();
  const steps = [...pattern.matchAll(GLOB_PART)].map(({ 0: part, groups = {} }): Step => {
    if (part === '*') return part;
    if (!groups.members) return (character) => part === '?' || character === part;
    const isMember = setMatcher(groups.members);
    return groups.not ? (character) => !isMember(character) : isMember;
  });
  return (name) => name.normalize() === pattern || matches(steps, Array.from(name.normalize()));
}

function setMatcher(members: string): (character: string) => boolean {
  const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)].map(
    ([, low = '', high = low]) => [codeOf(low), codeOf(high)] as const,
  );
  return (character) =>
    ranges.some(([low, high]) => low <= codeOf(character) && codeOf(character) <= high);
}

/** Only the latest star is ever retried, so no pattern takes long. */
function matches(steps: readonly Step[], characters: readonly string[]): boolean {
  let [stepAt, at, starAt, retryAt] = [0, 0, -1, 0];
  while (at < characters.length) {
    const step = steps[stepAt];
    if (step === '*') [starAt, retryAt] = [stepAt++, at];
    else if (step?.(characters[at] ?? '')) [stepAt, at] = [stepAt + 1, at + 1];
    else if (starAt >= 0) [stepAt, at] = [starAt + 1, ++retryAt];
    else return false;
  }
  return steps.slice(stepAt).every((step) => step === '*');
}
