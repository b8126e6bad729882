// The fields for one mark: its points, its comment, and earlier comments to use again.

class MarkEditor {
  static MAX_OFFERED = 9;
  /** The reusable comments of each target in the order first offered, so that their keys stay put. */
  static #order = new Map();
  static #replaced;

  #base = NO_MARK;
  #offered = "";

  /** A target without `most` is a comment on a line, which has no points. */
  constructor(key, target) {
    this.key = key;
    this.target = target;
    const isLine = target.most === undefined;
    const oninput = () => this.#edited();
    this.points = make("input.points", {inputMode: "decimal", autocomplete: "off", ariaLabel: `Points: ${target.title}`, oninput});
    this.comment = make("textarea", {rows: isLine ? 1 : 2, maxLength: 10000, placeholder: "Comment for the student", ariaLabel: `Comment: ${target.title}`, oninput});
    this.message = make("div.message");
    this.reusable = make("div.reusable");
    const remove = make("button.quiet", {tabIndex: -1, onclick: () => this.use(NO_MARK)}, "Remove");
    this.element = make("div.editor", {},
      isLine
        ? make("div.row", {}, this.comment, remove)
        : [make("div.row", {}, make("b", {}, target.kind === "staff" ? target.title : target.label), this.points, make("span.muted", {}, `/ ${target.most}`)), this.comment],
      this.message, this.reusable);
    this.element.dataset.target = target.id;
    this.element.editor = this;
    this.element.addEventListener("focusout", () => store.flush());
    this.points.addEventListener("focus", () => this.points.select());
  }

  get value() {
    return {points: this.points.value.trim(), comment: this.comment.value.trim()};
  }

  focus() {
    (this.points.isConnected ? this.points : this.comment).focus();
  }

  /** Learns that what was typed here is now stored as this. */
  saved(mark) {
    this.#base = mark;
  }

  /** Shows the stored mark, unless the fields hold something newer. */
  update(handIn) {
    const stored = handIn.marks[this.target.id] ?? NO_MARK;
    const draft = store.draft(this.key, this.target.id);
    const typing = this.element.contains(document.activeElement) && sameMark(stored, this.#base);
    if (draft ? !sameMark(draft.value, this.value) : !typing) {
      this.#show(draft?.value ?? stored);
    }
    this.#base = draft?.base ?? stored;
    this.element.classList.toggle("failed", Boolean(draft?.error));
    this.element.classList.toggle("marked", !draft && stored.points !== "");
    this.#explain(draft, stored);
    this.#offer();
  }

  /** Takes back the last comment that was reused or removed, while its hand-in is on the screen. */
  static undo(key) {
    const {editor, value} = MarkEditor.#replaced ?? {};
    if (editor?.key === key) {
      const shown = editorsIn(document).find(each => each.target.id === editor.target.id);
      shown ? shown.use(value) : store.change(key, editor.target.id, NO_MARK, value);
    }
  }

  use(mark) {
    MarkEditor.#replaced = {editor: this, value: this.value};
    this.#show(mark);
    this.#edited();
    store.flush();
  }

  /** Uses the reusable comment with this number, from 1. */
  useNumber(number) {
    this.reusable.children[number - 1]?.click();
  }

  #show(mark) {
    this.points.value = mark.points;
    this.comment.value = mark.comment;
  }

  #edited() {
    store.change(this.key, this.target.id, this.#base, this.value);
  }

  #explain(draft, stored) {
    const theirs = draft?.theirs;
    const lacksPoints = this.points.isConnected && !draft && stored.comment && !stored.points;
    const text = theirs ? `Changed elsewhere to: ${[theirs.points, theirs.comment].filter(Boolean).join(", ") || "nothing"}`
      : draft?.error || (lacksPoints ? "The student sees this once it has points." : "");
    if (text !== this.message.firstChild?.textContent) {
      const keepTheirs = () => {
        this.#base = {};
        store.drop(draft);
      };
      fill(this.message, text && make("p", {}, text), theirs && [
        make("button.keep-mine", {onclick: () => store.retry(draft)}, "Keep mine"),
        make("button.keep-theirs", {onclick: keepTheirs}, "Keep that")]);
    }
  }

  /** Offers earlier comments. While a new one is typed, only those that hold its text. */
  #offer() {
    const all = MarkEditor.#reusable(this.target.most === undefined ? "line" : this.target.id);
    const typed = document.activeElement === this.comment ? this.value.comment.toLowerCase() : "";
    const marks = all
      .filter(mark => mark.comment.toLowerCase().includes(typed) && !(typed && sameMark(mark, this.value)))
      .slice(0, MarkEditor.MAX_OFFERED);
    const offered = JSON.stringify([marks, marks.map(mark => sameMark(mark, this.value))]);
    if (offered !== this.#offered) {
      this.#offered = offered;
      fill(this.reusable, marks.map((mark, index) => make("button", {
        title: mark.comment,
        ariaPressed: String(sameMark(mark, this.value)),
        onmousedown: event => event.preventDefault(),
        onclick: () => this.use(mark),
      }, make("kbd", {}, `${index + 1}`), mark.points && make("b", {}, mark.points), make("span", {}, mark.comment))));
    }
  }

  static #reusable(name) {
    const now = new Map((store.overview.reusable[name] ?? []).map(mark => [JSON.stringify(mark), mark]));
    const order = new Set([...MarkEditor.#order.get(name) ?? [], ...now.keys()].filter(text => now.has(text)));
    MarkEditor.#order.set(name, order);
    return [...order].map(text => now.get(text));
  }
}

const editorsIn = element => [...element.querySelectorAll(".editor")].map(each => each.editor);
