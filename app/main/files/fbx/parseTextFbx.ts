import { damaged } from '../models/damaged';
import { TextLines } from '../models/TextLines';
import type { Pacer } from '../pacing/Pacer';
import { FbxRecord, type FbxValue } from './FbxRecord';

/** A string, a comment, a brace, or a word with the colon that makes it a name. Commas only separate. */
const TOKEN = /"([^"]*)("?)|;.*|[{}]|([^\s,{}":;]+)(\s*:)?/g;

/** Braces alone give the structure, so indentation and line breaks may be anything. */
export async function parseTextFbx(bytes: Uint8Array, pacer: Pacer): Promise<FbxRecord> {
  const lines = new TextLines(bytes);
  const root = new FbxRecord('');
  const open: FbxRecord[] = [];
  let [parent, record] = [root, root];
  let array: number[] | null = null;
  for (let line; (line = lines.next()) !== null;) {
    for (const [token, string, closingQuote, word, colon] of line.matchAll(TOKEN)) {
      if (string !== undefined) {
        if (!closingQuote) throw lines.fault('has a string that does not end');
        record.values.push(string.replaceAll('&quot;', '"'));
      } else if (word === 'a' && colon && parent.text().startsWith('*')) array = [];
      else if (word && colon) parent.children.push((record = new FbxRecord(word)));
      else if (word && array) array.push(lines.toNumber(word));
      else if (word) record.values.push(valueOf(word));
      else if (token === '{') {
        open.push(parent);
        parent = record;
      } else if (token === '}') {
        if (array) parent.values[0] = Float64Array.from(array);
        array = null;
        const above = open.pop();
        if (!above) throw lines.fault('closes a brace that was never opened');
        parent = above;
      }
      if (pacer.isDue()) await pacer.rest(lines.shareDone);
    }
  }
  if (open.length > 0) throw damaged(`it is cut short inside its ${parent.name} record`);
  return root;
}

function valueOf(word: string): FbxValue {
  if (/^-?\d{16,20}$/.test(word)) return BigInt(word);
  const number = Number(word);
  return Number.isNaN(number) ? word : number;
}
