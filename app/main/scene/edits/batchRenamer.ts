import type { RenameRule } from '../../../shared/protocol/objectMessages';

const CASES: Readonly<Record<RenameRule['letterCase'], (name: string) => string>> = {
  keep: (name) => name,
  lower: (name) => name.toLowerCase(),
  upper: (name) => name.toUpperCase(),
  title: (name) =>
    name.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, (first) => first.toUpperCase()),
};

/** Replaces, then fills in the pattern, then sets the case. A name that would be blank stays as it is. */
export function batchRenamer(rule: RenameRule): (name: string, index: number) => string {
  const literal = rule.find.normalize().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const find = new RegExp(literal, rule.matchCase ? 'gu' : 'giu');
  return (name, index) => {
    const replaced = literal === '' ? name : name.normalize().replace(find, () => rule.replace);
    const filled = rule.pattern.replace(/\{(name|n+)\}/gi, (_, token: string) =>
      token.toLowerCase() === 'name'
        ? replaced
        : String(rule.start + index).padStart(token.length, '0'),
    );
    return filled.trim() === '' ? name : CASES[rule.letterCase](filled);
  };
}
