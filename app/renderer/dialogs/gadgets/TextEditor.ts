import {
  history,
  historyField,
  isolateHistory,
  redo,
  redoDepth,
  selectAll,
  undo,
  undoDepth,
} from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import { clamp } from '../../../shared/clamp';
import type { ElementAnswer, ElementRequest } from '../../../shared/protocol/dialogViews';
import { DR_MULTILINE_READONLY } from '../../../shared/protocol/publicIds';
import { reportError } from '../../connection/notices';
import { MIXED, type ValueSource } from '../../gadgets/ValueSource';
import { editorExtensions } from './editorExtensions';

interface TextEditorOptions {
  readonly parent: HTMLElement;
  readonly key: string;
  readonly label: string;
  readonly source: ValueSource;
  readonly style: number;
  readonly showPosition: (text: string) => void;
}

const fromMain = Annotation.define<true>();
const STORED_FIELDS = { history: historyField };

/** Sends its text with every change, so main has it before any later message. */
export class TextEditor {
  private readonly view: EditorView;
  private readonly mode = new Compartment();
  private readonly unsubscribe: () => void;
  /** While edits are on their way, main's text is older than the field's. */
  private unanswered = 0;
  private shownMode = '';

  constructor(private readonly options: TextEditorOptions) {
    const state = EditorState.create({ doc: this.textInMain, extensions: this.extensions() });
    this.view = new EditorView({ parent: options.parent, state });
    this.unsubscribe = options.source.values.subscribe(() => this.follow());
    this.follow();
  }

  destroy(): void {
    this.unsubscribe();
    this.view.destroy();
  }

  async answer(request: ElementRequest): Promise<ElementAnswer> {
    const { view } = this;
    const { state } = view;
    const { anchor, head, from, to } = state.selection.main;
    switch (request.kind) {
      case 'getCursor':
        return head;
      case 'getBlockStart':
        return anchor;
      case 'getUndoStats':
        return { count: undoDepth(state) + redoDepth(state) + 1, level: undoDepth(state) };
      case 'storeUndo':
        return JSON.stringify(state.toJSON(STORED_FIELDS));
      case 'restoreUndo':
        this.replaceState(
          EditorState.fromJSON(
            JSON.parse(request.stored),
            { extensions: this.extensions() },
            STORED_FIELDS,
          ),
        );
        break;
      case 'flushUndo':
        this.replaceState(
          EditorState.create({
            doc: state.doc,
            selection: state.selection,
            extensions: this.extensions(),
          }),
        );
        break;
      case 'setCursor':
        view.dispatch({
          selection: { anchor: clamp(request.position, 0, state.doc.length) },
          scrollIntoView: true,
        });
        break;
      case 'activate':
        view.focus();
        break;
      case 'copy':
      case 'cut':
        await navigator.clipboard.writeText(state.sliceDoc(from, to));
        if (request.kind === 'cut') this.replaceSelection('');
        break;
      case 'paste':
        this.replaceSelection(await navigator.clipboard.readText());
        break;
      case 'delete':
        this.replaceSelection('');
        break;
      default:
        ({ undo, redo, selectAll })[request.kind](view);
    }
    return null;
  }

  private get textInMain(): string {
    const shown = this.options.source.values.getState().get(this.options.key);
    return typeof shown?.value === 'string' && !shown.isMixed
      ? shown.value.replace(/\r\n?/g, '\n')
      : '';
  }

  private extensions(): Extension {
    return [
      history(),
      editorExtensions(this.options.style),
      this.mode.of([]),
      EditorView.contentAttributes.of({ 'aria-label': this.options.label }),
      EditorView.updateListener.of((update) => this.changed(update)),
    ];
  }

  private replaceSelection(text: string): void {
    const { state } = this.view;
    if (!state.readOnly) this.view.dispatch(state.replaceSelection(text));
  }

  private replaceState(state: EditorState): void {
    const isSameText = state.doc.eq(this.view.state.doc);
    this.view.setState(state);
    this.shownMode = '';
    if (!isSameText) this.send();
    this.follow();
  }

  private changed({ state, docChanged, transactions }: ViewUpdate): void {
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    this.options.showPosition(`Line ${line.number}, column ${head - line.from + 1}`);
    if (docChanged && !transactions.some((each) => each.annotation(fromMain))) this.send();
  }

  private send(): void {
    const { source, key } = this.options;
    this.unanswered++;
    void source
      .commit(key, { kind: 'value', value: this.view.state.doc.toString() })
      .catch(reportError)
      .then(() => {
        this.unanswered--;
        this.follow();
      });
  }

  private follow(): void {
    const { view, options } = this;
    const { isEnabled = false, isMixed = false } =
      options.source.values.getState().get(options.key) ?? {};
    const isReadOnly = !isEnabled || (options.style & DR_MULTILINE_READONLY) !== 0;
    const mode = [isEnabled, isMixed].join();
    if (mode !== this.shownMode)
      view.dispatch({
        effects: this.mode.reconfigure([
          EditorState.readOnly.of(isReadOnly),
          EditorView.editable.of(isEnabled),
          isMixed ? placeholder(MIXED) : [],
        ]),
      });
    this.shownMode = mode;
    const [old, text] = [view.state.doc.toString(), this.textInMain];
    if (this.unanswered > 0 || text === old) return;
    // Text that is added to the end, as to a log, leaves the selection alone and comes into view.
    const from = text.startsWith(old) ? old.length : 0;
    view.dispatch({
      changes: { from, to: old.length, insert: text.slice(from) },
      annotations: [fromMain.of(true), isolateHistory.of('full')],
      effects: isReadOnly && from > 0 ? EditorView.scrollIntoView(text.length) : [],
    });
  }
}
