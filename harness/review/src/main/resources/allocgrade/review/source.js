// The pane with the highlighted source, and the findings and comments on its lines.

class SourcePane {
  static MAX_LINES = 5000;
  static MAX_HIGHLIGHTED_CHARS = 200_000;

  #view = byId("source");
  #handIn;
  #drawn;
  #source;
  #rows = [];
  #line = 0;

  constructor() {
    this.#view.addEventListener("click", event => {
      const number = this.#rows.indexOf(event.target.closest(".line")) + 1;
      if (number > 0) {
        this.#choose(number);
        if (event.target.matches(".number")) {
          this.comment();
        }
      }
    });
    byId("mend").onclick = () => mend(this.#handIn, this.#source, this.#line);
  }

  /** Returns each line as HTML. The highlighter escapes the text, and its spans can cross lines. */
  static lines(source) {
    if (!source.lines) {
      const language = source.text.length > SourcePane.MAX_HIGHLIGHTED_CHARS ? "plaintext" : source.language;
      const open = [];
      source.lines = hljs.highlight(source.text.replace(/\n$/, ""), {language, ignoreIllegals: true}).value
        .split("\n", SourcePane.MAX_LINES).map(line => {
          const start = open.join("");
          line.match(/<\/?span[^>]*>/g)?.forEach(tag => tag === "</span>" ? open.pop() : open.push(tag));
          return start + line + "</span>".repeat(open.length);
        });
    }
    return source.lines;
  }

  show(handIn) {
    const same = handIn.key === this.#handIn?.key;
    const drawn = JSON.stringify([handIn.key, handIn.sources.map(s => [s.path, s.text, s.notes])]);
    this.#handIn = handIn;
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      const kept = same && handIn.sources.find(source => source.key === this.#source?.key);
      const line = kept ? this.#line : 0;
      this.#open(kept || handIn.sources[0]);
      this.#choose(line || (!handIn.runs && this.#source?.notes[0]?.line) || 0, "center");
    }
    this.#addComments();
  }

  goTo(sourceKey, line) {
    if (sourceKey !== this.#source.key) {
      this.#open(this.#handIn.sources.find(source => source.key === sourceKey));
    }
    this.#choose(line, "center");
  }

  nextFile() {
    const sources = this.#handIn.sources;
    this.#open(after(sources, sources.find(source => source.key === this.#source.key)));
  }

  nextNote() {
    const places = this.#handIn.sources.flatMap((source, file) => source.notes.map(note => ({source, file, line: note.line})));
    const file = this.#handIn.sources.findIndex(source => source.key === this.#source.key);
    const next = places.find(place => place.file > file || (place.file === file && place.line > this.#line)) ?? places[0];
    if (next) {
      this.goTo(next.source.key, next.line);
    }
  }

  move(step) {
    const top = this.#view.getBoundingClientRect().top;
    const firstSeen = () => this.#rows.findIndex(row => row.getBoundingClientRect().top >= top) + 1;
    this.#choose(Math.max(1, Math.min(this.#rows.length, this.#line ? this.#line + step : firstSeen())));
  }

  comment() {
    if (!this.#line) {
      this.move(0);
    }
    if (this.#rows[this.#line - 1]) {
      const editor = this.#editorAt(this.#line);
      editor.focus();
      editor.update(this.#handIn);
    }
  }

  #open(source) {
    this.#source = source;
    this.#line = 0;
    const tabs = this.#handIn.sources.map(each => ({
      source: each,
      title: fileName(each.path),
      hint: each.path + (each.graded ? "" : " (not graded)"),
      tone: each.notes.some(note => note.kind === "finding") ? "bad" : each.mended ? "warn" : each.graded ? "" : "muted",
    }));
    drawTabs(byId("source-tabs"), tabs, tabs.find(tab => tab.source.key === source.key), tab => this.#open(tab.source));
    byId("mend").hidden = !source;
    this.#rows = source ? SourcePane.lines(source).map(SourcePane.#row) : [];
    source?.notes.forEach(note => {
      const row = this.#rows[note.line - 1] ?? this.#rows.at(-1);
      row.classList.add(note.kind);
      row.append(make(`div.note.${note.kind}`, {}, make("b", {}, note.title), " ", note.text));
    });
    fill(this.#view, this.#rows,
      !source && make("div.empty.bad", {}, make("h2", {}, "No source"), make("p", {}, "This hand-in holds no source file that could be read."),
        make("p", {}, "To grade one for it, put it into ", make("code", {}, this.#handIn.mendFolder), " in the graded folder.")),
      this.#rows.length === SourcePane.MAX_LINES && make("p.empty", {}, `Only the first ${SourcePane.MAX_LINES} lines are shown.`));
    this.#view.scrollTop = 0;
    this.#addComments();
  }

  static #row(html, index) {
    const code = Object.assign(make("code"), {innerHTML: html});
    code.style.setProperty("--indent", Math.min(24, code.textContent.match(/^[ \t]*/)[0].replaceAll("\t", "    ").length));
    const number = make("span.number", {title: "Comment on this line"});
    number.dataset.number = index + 1;
    return make("div.line", {}, number, code);
  }

  #choose(line, block = "nearest") {
    this.#rows[this.#line - 1]?.classList.remove("chosen");
    this.#line = line;
    this.#rows[line - 1]?.classList.add("chosen");
    this.#rows[line - 1]?.scrollIntoView({block});
  }

  #addComments() {
    const prefix = `line:${this.#source?.key}:`;
    const drafts = [...store.drafts.values()].filter(draft => draft.key === this.#handIn.key).map(draft => draft.target);
    const targets = [...Object.keys(this.#handIn.marks), ...drafts].filter(target => target.startsWith(prefix));
    targets.forEach(target => this.#editorAt(Number(target.slice(prefix.length))));
    for (const editor of editorsIn(this.#view)) {
      editor.update(this.#handIn);
      if (!targets.includes(editor.target.id) && document.activeElement !== editor.comment) {
        editor.element.remove();
      }
    }
  }

  #editorAt(line) {
    const id = `line:${this.#source.key}:${line}`;
    const editor = editorsIn(this.#view).find(each => each.target.id === id);
    if (editor) {
      return editor;
    }
    const fresh = new MarkEditor(this.#handIn.key, {id, title: `line ${line}`});
    fresh.comment.addEventListener("blur", () => setTimeout(() => this.#addComments(), 200));
    (this.#rows[line - 1] ?? this.#rows.at(-1)).append(fresh.element);
    return fresh;
  }
}

/** Lets staff correct a source file, starting at a line. */
async function mend(handIn, source, line) {
  const [dialog, field, status] = ["mender", "mend-text", "mend-status"].map(byId);
  const response = await fetch(store.url("source", {key: handIn.key, source: source.key}));
  if (!response.ok) {
    return;
  }
  field.value = await response.text();
  const send = async text => {
    fill(status, "Grading…");
    dialog.inert = true;
    const error = await store.mend(handIn.key, source, text);
    dialog.inert = false;
    fill(status, error);
    if (!error) {
      dialog.close();
      editorsIn(byId("totals")).find(editor => editor.target.needsPerson)?.focus();
    }
  };
  fill(byId("mend-title"), "Mend ", make("bdi", {}, source.path));
  fill(status);
  byId("mend-undo").hidden = !source.mended;
  byId("mend-undo").onclick = () => send({undo: true});
  byId("mend-save").onclick = () => send({text: field.value});
  dialog.showModal();
  const end = field.value.split("\n", line).join("\n").length;
  field.setSelectionRange(end, end);
  field.scrollTop = (line - 8) * parseFloat(getComputedStyle(field).lineHeight);
}
