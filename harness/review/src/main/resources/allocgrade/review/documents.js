// The pane with the PDF, the other files, the student's report, and hand-ins that look alike.

class DocumentPane {
  static MAX_CACHED = 6;

  #view = byId("document");
  #blobs = new Map();
  #handIn;
  #drawn;
  #tabs = [];
  #chosen;
  /** The student's report stays open from one hand-in to the next, if that is what was chosen. */
  #preferred;

  constructor() {
    // A frame keeps the keys once it is clicked. Take them back when the pointer leaves it.
    this.#view.addEventListener("mouseleave", () => {
      if (document.activeElement.matches("iframe")) {
        byId("source").focus();
      }
    });
  }

  /**
   * Returns the address of a PDF or picture, as a blob of the type that the server found. The server
   * itself only ever sends a student's file as a download.
   */
  blob(handIn, file) {
    const id = `${handIn.key} ${file.key} ${file.content}`;
    const address = this.#blobs.get(id) ?? fetch(store.url("file", {key: handIn.key, file: file.key}))
      .then(response => response.ok ? response.blob() : Promise.reject())
      .then(bytes => URL.createObjectURL(new Blob([bytes], {type: file.type})), () => void this.#blobs.delete(id));
    this.#blobs.delete(id);
    this.#blobs.set(id, address);
    if (this.#blobs.size > DocumentPane.MAX_CACHED) {
      const [oldest, unused] = this.#blobs.entries().next().value;
      this.#blobs.delete(oldest);
      unused.then(url => URL.revokeObjectURL(url));
    }
    return address;
  }

  show(handIn) {
    const previous = this.#handIn;
    const drawn = JSON.stringify([handIn.key, handIn.label, handIn.files, handIn.similar]);
    this.#handIn = handIn;
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      this.#tabs = this.#tabsOf(handIn);
      this.#open(this.#tabs.find(tab => tab.id === this.#preferred) ?? this.#tabs[0]);
    } else if (this.#chosen.id === "report" && previous.version !== handIn.version) {
      this.#open(this.#chosen);
    }
  }

  next() {
    this.choose(after(this.#tabs, this.#chosen).id);
  }

  choose(id) {
    this.#preferred = id === "report" ? id : null;
    this.#open(this.#tabs.find(tab => tab.id === id));
  }

  #tabsOf(handIn) {
    const frame = (title, path, parameters) => make("iframe", {title, sandbox: "", src: store.url(path, {key: handIn.key, ...parameters})});
    const missing = {id: "missing", title: "No PDF", tone: handIn.expectsReport ? "bad" : "muted", draw: () => this.#missing(handIn)};
    const files = handIn.files.map(file => ({
      id: file.key, title: fileName(file.path), hint: file.path, tone: file.problem ? "bad" : "", draw: () => this.#file(handIn, file),
    }));
    const report = {id: "report", title: "Student's page", hint: "The automatic result, as the student's report shows it", draw: () => frame("The student's report", "report")};
    const similar = handIn.similar.map(other => ({
      id: other.key, title: `Like ${other.label}`, tone: "warn", draw: () => frame("Side by side", "side-by-side", {other: other.key}),
    }));
    const pdf = handIn.missingReport ? missing : files.shift();
    return [...(handIn.missingReport && !handIn.expectsReport ? [report, pdf] : [pdf, report]), ...similar, ...files];
  }

  async #open(tab) {
    this.#chosen = tab;
    drawTabs(byId("document-tabs"), this.#tabs, tab, chosen => this.choose(chosen.id));
    fill(this.#view);
    const content = await tab.draw();
    if (this.#chosen === tab) {
      fill(this.#view, content);
    }
  }

  #missing(handIn) {
    const others = handIn.files.filter(file => file.mayBeReport);
    return make("div.empty.bad", {}, make("h2", {}, "No PDF"), make("p", {}, handIn.missingReport),
      others.map(file => file.text === undefined
        ? this.#download(handIn, file)
        : make("button", {onclick: () => this.choose(file.key)}, "Read ", make("bdi", {}, file.path))));
  }

  async #file(handIn, file) {
    if (file.text !== undefined) {
      return make("pre.text", {tabIndex: 0}, file.text);
    }
    const address = file.type && await this.blob(handIn, file);
    if (address) {
      return file.type === "application/pdf"
        ? make("iframe.pdf", {title: file.path, src: `${address}#view=FitH&navpanes=0`})
        : make("img", {alt: file.path, src: address});
    }
    return make(`div.empty.${file.problem ? "bad" : ""}`, {}, make("h2", {}, make("bdi", {}, file.path)),
      make("p", {}, file.problem || "This file cannot be shown here."), this.#download(handIn, file));
  }

  #download(handIn, file) {
    return file.kept && make("a.button", {href: store.url("file", {key: handIn.key, file: file.key}), download: fileName(file.path)},
      "Download ", make("bdi", {}, file.path));
  }
}
