import { defaultKeymap, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import * as ids from '../../../shared/protocol/publicIds';

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: [tags.string, tags.regexp], color: 'var(--axis-y)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
  { tag: [tags.typeName, tags.className], color: 'var(--error)' },
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
]);

/** What the DR_MULTILINE_* flags ask of CodeMirror. */
export function editorExtensions(style: number): Extension {
  const when = (flag: number, extension: Extension): Extension => (style & flag ? extension : []);
  return [
    // Mod+Enter is left to the dialog.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap]),
    when(ids.DR_MULTILINE_WORDWRAP, EditorView.lineWrapping),
    when(ids.DR_MULTILINE_HIGHLIGHTLINE, highlightActiveLine()),
    when(ids.DR_MULTILINE_SYNTAXCOLOR, [
      javascript({ typescript: true }),
      syntaxHighlighting(COLORS),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      keymap.of([indentWithTab]),
    ]),
  ];
}
