import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { withContext } from '../../../shared/PlinthError';
import { foldName } from '../../files/collect/foldName';
import { fileError } from '../../files/disk/fileError';

export interface SearchResult {
  /** New paths by old. */
  readonly found: Map<string, string>;
  /** Why each of the others was not. */
  readonly notes: string[];
}

interface Match {
  readonly missing: string;
  readonly files: readonly string[];
  readonly score: number;
}

/** Either slash parts a path, since a scene may come from another system. */
const partsFromEnd = (filePath: string): string[] => filePath.split(/[\\/]+/).reverse();
const nameOf = (filePath: string): string => foldName(partsFromEnd(filePath)[0] ?? '');
const foldPath = (filePath: string): string => foldName(partsFromEnd(filePath).join('/'));

/** Looks below a folder for files of the same names, and takes the one that shares the most trailing folders. */
export async function findMissingFiles(
  missingPaths: readonly string[],
  folder: string,
  signal?: AbortSignal,
): Promise<SearchResult> {
  const candidates = await listNamed(new Set(missingPaths.map(nameOf)), folder, signal);
  const matches = missingPaths.map((each) => bestMatch(each, candidates.get(nameOf(each)) ?? []));
  const claims = groupBy(matches, ({ files }) => files.join('\0'));
  const result: SearchResult = { found: new Map(), notes: [] };
  for (const { missing, files, score } of matches) {
    const [file] = files;
    if (file === undefined) {
      result.notes.push(`${missing} was not found.`);
    } else if (files.length > 1) {
      result.notes.push(`${missing} is ambiguous: it could be ${files.toSorted().join(' or ')}.`);
    } else {
      // Two different files of one name must not become one.
      const rival = claims
        .get(file)
        ?.find((other) => other.score >= score && foldPath(other.missing) !== foldPath(missing));
      if (rival) result.notes.push(`${missing} is ambiguous: ${file} may be ${rival.missing}.`);
      else result.found.set(missing, file);
    }
  }
  return result;
}

function bestMatch(missing: string, candidates: readonly string[]): Match {
  const wanted = partsFromEnd(missing);
  const scores = candidates.map((candidate) => {
    const parts = partsFromEnd(candidate);
    const shared = (form: (part: string) => string): number => {
      const index = wanted.findIndex((part, at) => form(part) !== form(parts[at] ?? '/'));
      return index < 0 ? wanted.length : index;
    };
    // Letter case only settles a tie.
    return shared(foldName) + shared((part) => part.normalize()) / (wanted.length + 1);
  });
  const score = scores.reduce((best, each) => Math.max(best, each), 0);
  return { missing, score, files: candidates.filter((_, index) => scores[index] === score) };
}

async function listNamed(
  names: ReadonlySet<string>,
  root: string,
  signal?: AbortSignal,
): Promise<Map<string, string[]>> {
  const files: string[] = [];
  const visited = new Set<string>();
  const folders = [root];
  // The loop also meets the folders that it adds.
  for (const folder of folders) {
    signal?.throwIfAborted();
    const real = await realpath(folder).catch(() => folder);
    if (visited.has(real)) continue;
    visited.add(real);
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      if (folder === root) throw withContext(`Cannot search ${root}`, fileError(error));
      return [];
    });
    for (const entry of entries) {
      const entryPath = path.join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? await stat(entryPath).catch(() => null) : entry;
      if (kind?.isFile() && names.has(foldName(entry.name))) files.push(entryPath);
      // Hidden folders hold rubbish bins and caches.
      else if (kind?.isDirectory() && !entry.name.startsWith('.')) folders.push(entryPath);
    }
  }
  return groupBy(files, nameOf);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
