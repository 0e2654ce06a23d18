// A cell's editor. `fetch_runtime.py` bundles this file with CodeMirror.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import {
  HighlightStyle,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** These are Pygments' classes, so the code keeps its colours in either theme. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool], class: "k" },
  { tag: tags.comment, class: "c" },
  { tag: [tags.string, tags.escape], class: "s" },
  { tag: tags.number, class: "m" },
  { tag: [tags.operator, tags.modifier], class: "o" },
  { tag: tags.function(tags.definition(tags.variableName)), class: "nf" },
  { tag: tags.definition(tags.className), class: "nc" },
]);

/**
 * Make an editor. Tab is not bound, so it moves the focus on, as it does everywhere else.
 * @param {string} source
 * @param {() => void} run
 * @param {(source: string) => void} changed
 */
export function makeEditor(source, run, changed) {
  const runCell = () => {
    run();
    return true; // the key has been dealt with
  };
  const editor = new EditorView({
    doc: source,
    extensions: [
      pythonLanguage,
      syntaxHighlighting(COLOURS),
      indentUnit.of("    "),
      indentOnInput(),
      history(),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) changed(state.doc.toString());
      }),
      keymap.of(["Shift-Enter", "Ctrl-Enter", "Meta-Enter"].map((key) => ({ key, run: runCell }))),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.editorAttributes.of({ class: "highlight" }),
      EditorView.contentAttributes.of({
        class: "nsmac-editor",
        "aria-label": "Python code",
        "aria-keyshortcuts": "Shift+Enter",
        tabindex: "0", // or axe finds no way to scroll a long line from the keyboard
      }),
    ],
  });
  // Sphinx does not know that this is a text field, and would open its search on "/".
  editor.dom.addEventListener("keydown", (event) => event.stopPropagation());
  return editor;
}
