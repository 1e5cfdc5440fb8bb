// CodeMirror, with the pack's mistakes marked at their lines. Tab leaves it, so that the keyboard is never trapped.
import { onBeforeUnmount, onMounted, ref, watch } from "/library/vue.js";
import * as CM from "/library/codemirror/index.js";

const yaml = await CM.languages.find((language) => language.name === "YAML").load();
const dark = matchMedia("(prefers-color-scheme: dark)");
const theme = new CM.Compartment();
const colours = () => (dark.matches ? CM.themes.githubDark : CM.themes.githubLight);
const states = new Map(); // by file, so that undo and the cursor survive a visit to another

class Message extends CM.WidgetType {
  constructor(text) {
    super();
    this.text = text;
  }
  eq(other) {
    return other.text === this.text;
  }
  toDOM() {
    return Object.assign(document.createElement("div"), {
      className: "mistake-message",
      textContent: `✕ ${this.text}`,
    });
  }
}

const setMarks = CM.StateEffect.define();
const marks = CM.StateField.define({
  create: () => CM.Decoration.none,
  update: (set, change) => change.effects.find((each) => each.is(setMarks))?.value ?? set.map(change.changes),
  provide: (field) => CM.EditorView.decorations.from(field),
});

const lineAt = (doc, number) => doc.line(Math.min(Math.max(number || 1, 1), doc.lines));

function marksOf(problems, doc) {
  const ranges = problems.flatMap(({ line, message }) => [
    CM.Decoration.line({ class: "mistake-line" }).range(lineAt(doc, line).from),
    CM.Decoration.widget({ widget: new Message(message), block: true, side: 1 }).range(lineAt(doc, line).to),
  ]);
  return CM.Decoration.set(ranges, true);
}

function newState(file, text, readOnly) {
  const extensions = [
    CM.basicSetup,
    marks,
    theme.of([]),
    /\.ya?ml$/i.test(file) ? yaml : [],
    CM.EditorView.lineWrapping,
    CM.EditorState.readOnly.of(readOnly),
    CM.EditorView.contentAttributes.of({ "aria-label": `Text of ${file}`, tabindex: "0" }),
  ];
  return CM.EditorState.create({ doc: text, extensions });
}

export const CodeEditor = {
  props: ["file", "place", "problems", "readOnly"],
  setup(props) {
    const holder = ref(null);
    const id = props.place.file;
    const view = new CM.EditorView({
      state: states.get(id) ?? newState(id, props.file.text, props.readOnly),
      dispatchTransactions(changes) {
        view.update(changes);
        if (changes.some((change) => change.docChanged)) props.file.text = view.state.doc.toString();
      },
    });
    const showColours = () => view.dispatch({ effects: theme.reconfigure(colours()) });
    const showProblems = () => view.dispatch({ effects: setMarks.of(marksOf(props.problems, view.state.doc)) });
    function showText() {
      const { doc } = view.state;
      if (props.file.text !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert: props.file.text } });
    }
    function showPlace() {
      if (!props.place.line) return;
      const line = lineAt(view.state.doc, props.place.line);
      const anchor = Math.min(line.from + Math.max((props.place.column ?? 1) - 1, 0), line.to);
      view.dispatch({ selection: { anchor }, effects: CM.EditorView.scrollIntoView(anchor, { y: "center" }) });
      view.focus();
    }
    watch(() => props.file.text, showText);
    watch(() => props.problems, showProblems);
    watch(() => props.place, showPlace);
    onMounted(() => {
      holder.value.append(view.dom);
      dark.addEventListener("change", showColours);
      for (const show of [showColours, showText, showProblems, showPlace]) show();
    });
    onBeforeUnmount(() => {
      dark.removeEventListener("change", showColours);
      states.set(id, view.state);
      view.destroy();
    });
    return { holder };
  },
  template: `<div ref="holder" class="code"></div>`,
};
