// The panel with the score, the staff criteria, the automatic result and the overrides.

class MarksPanel {
  #drawn;
  #handIn;

  constructor(source, documents) {
    this.source = source;
    this.documents = documents;
  }

  show(handIn) {
    const drawn = JSON.stringify([handIn.key, handIn.targets.map(target => [target.id, target.title, target.most]),
      handIn.members.map(member => member.targets.map(target => target.id))]);
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      this.#drawEditors(handIn);
      document.querySelector("aside").scrollTop = 0;
    }
    if (handIn !== this.#handIn) {
      this.#handIn = handIn;
      this.#drawSummary(handIn);
      this.#drawFindings(handIn);
      this.#drawMembers(handIn);
      handIn.targets.filter(target => target.kind !== "staff").forEach(target => this.#drawResult(handIn, target));
    }
    editorsIn(document.querySelector("aside")).forEach(editor => editor.update(handIn));
    const open = this.firstOpen();
    editorsIn(byId("staff")).forEach(editor => editor.element.classList.toggle("numbered", editor === open));
  }

  /** Returns the first staff criterion without points, or else the last. */
  firstOpen() {
    const editors = editorsIn(byId("staff"));
    return editors.find(editor => !editor.value.points) ?? editors.at(-1);
  }

  #drawEditors(handIn) {
    const of = kind => handIn.targets.filter(target => target.kind === kind);
    const editor = target => new MarkEditor(handIn.key, target).element;
    const folded = target => {
      const details = make("details", {}, make("summary"), make("p.why"), editor(target));
      details.dataset.id = target.id;
      return details;
    };
    fill(byId("staff"), of("staff").map(editor));
    fill(byId("automatic"), make("h2", {}, "Automatic result ", make("small", {}, "click a row to override")), of("automatic").map(folded));
    fill(byId("totals"), make("h2", {}, "Whole score"), make("div", {id: "adjustments"}), of("total").map(folded),
      handIn.members.length > 0 && make("h2", {}, "One member ", make("small", {}, "their own marks")),
      handIn.members.map(member => make("details.member", {}, make("summary"), member.targets.map(editor))));
  }

  #drawMembers(handIn) {
    document.querySelectorAll("details.member").forEach((details, index) => {
      const member = handIn.members[index];
      const marked = member.targets.some(target => handIn.marks[target.id]);
      fill(details.querySelector("summary"), make("span.sign"), make("bdi", {}, member.label), make("b", {}, member.score ?? "–"));
      details.classList.toggle("overridden", marked);
      details.open ||= marked || member.targets.some(target => store.draft(handIn.key, target.id));
    });
  }

  #drawSummary(handIn) {
    fill(byId("who"),
      make("h1", {}, make("bdi", {}, handIn.label)),
      make("p.score", {}, make("b", {id: "score"}, handIn.score ?? "–"), ` / ${store.overview.maxScore}`));
    fill(byId("summary"),
      make("p.muted", {}, make(`span.badge.${handIn.standing}`, {}, handIn.standingLabel), " ", make("bdi", {}, handIn.details)),
      handIn.alerts.map(text => make("p.alert", {}, text)),
      handIn.changedAfterMarking && make("button.confirm", {onclick: () => store.keepMarks(handIn.key)}, "The marks still hold"),
      handIn.similar.slice(0, 3).map(other => make("button.alert", {title: other.reason, onclick: () => this.documents.choose(other.key)},
        "Looks like ", make("bdi", {}, other.label), ": compare")));
    fill(byId("adjustments"), handIn.adjustments.map(change => make("p.result", {}, make("span", {}, change.reason), make("b", {}, change.points))));
  }

  #drawFindings(handIn) {
    fill(byId("findings"), handIn.findings.length > 0 && make("h2", {}, "Findings"),
      handIn.findings.map(finding => make("button.finding", {
        title: finding.message,
        onclick: () => finding.source ? this.source.goTo(finding.source, finding.line) : this.documents.choose("report"),
      }, make("b", {}, finding.title), make("span", {}, finding.place || finding.message))));
  }

  #drawResult(handIn, target) {
    const details = [...document.querySelectorAll("aside details")].find(each => each.dataset.id === target.id);
    const mark = handIn.marks[target.id];
    fill(details.querySelector("summary"), make(`span.sign.${target.verdict}`), make("span", {}, target.title),
      make("b", {}, target.kind === "total" ? mark?.points : `${target.points} / ${target.most}`));
    fill(details.querySelector(".why"), target.explanation);
    details.classList.toggle("overridden", Boolean(mark?.points));
    details.open ||= Boolean(mark || store.draft(handIn.key, target.id) || target.needsPerson);
  }
}
