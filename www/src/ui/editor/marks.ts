import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Severity } from "../../core/types.js";
import type { TextRange } from "../source-map.js";

export interface TextFlaw extends TextRange {
  severity: Severity;
  message: string;
}

type Mark = TextRange & { className: string };

/** Marks on the text, which move with an edit until they are replaced. */
class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();

  readonly field: StateField<DecorationSet> = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(marks: Mark[]): StateEffect<DecorationSet> {
    const ranges = marks
      .filter(({ from, to }) => from < to)
      .map(({ from, to, className }) => Decoration.mark({ class: className }).range(from, to));
    return this.#replace.of(Decoration.set(ranges, true));
  }
}

export const flaws = new Layer();
export const pointed = new Layer();
