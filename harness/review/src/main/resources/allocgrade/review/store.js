// What the page knows of the class, and the changes that are on their way to the server.

const NO_MARK = {points: "", comment: ""};
const sameMark = (a, b) => a.points === b.points && a.comment === b.comment;

class Store extends EventTarget {
  static TYPING_PAUSE_MS = 300;
  static MAX_CACHED = 12;

  token = new URLSearchParams(location.search).get("token");
  hideNames = sessionStorage.hideNames === "true";
  /** The roster, the reusable comments and the notices. */
  overview = null;
  offline = false;
  /** Changes that are not saved yet, by hand-in and target: {key, target, base, value, error, theirs}. */
  drafts = new Map();
  #cache = new Map();
  #timer;
  #sending = false;

  url(path, parameters = {}) {
    return `${path}?${new URLSearchParams({...parameters, hide: this.hideNames, token: this.token})}`;
  }

  async #request(path, parameters, form) {
    try {
      const options = form && {method: "POST", body: new URLSearchParams(form)};
      const response = await fetch(this.url(path, parameters), options);
      const text = await response.text();
      this.offline = response.status === 403;
      return text ? JSON.parse(text) : {};
    } catch {
      this.offline = true;
      return {error: "allocgrade does not answer.", passing: true};
    }
  }

  #tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, {detail}));
  }

  /** Asks what has changed: in another tab, in a spreadsheet, or by grading again. */
  async poll() {
    const hidden = this.hideNames;
    const answer = await this.#request("class", {revision: this.overview?.revision ?? ""});
    if (answer.handIns && hidden === this.hideNames && !(answer.revision < this.overview?.revision)) {
      this.overview = answer;
      this.#tell("overview");
    }
    if (!this.offline) {
      [...this.drafts.values()].filter(draft => draft.passing).forEach(draft => this.retry(draft));
    }
    this.#tell("status");
  }

  setHideNames(hide) {
    sessionStorage.hideNames = this.hideNames = hide;
    this.overview.revision = -1;
    this.#cache = new Map();
    return this.poll();
  }

  entry(key) {
    return this.overview.handIns.find(entry => entry.key === key);
  }

  /** Returns a hand-in if it is here and up to date. */
  cached(key) {
    const handIn = this.#cache.get(key);
    const current = handIn && (handIn.version === this.entry(key)?.version || handIn.revision >= this.overview.revision);
    return current ? handIn : undefined;
  }

  /** Returns a hand-in, or {error}. */
  async load(key) {
    const cache = this.#cache;
    const answer = this.cached(key) ?? await this.#request("hand-in", {key});
    return answer.error ? answer : cache === this.#cache ? this.#keep(answer) : this.load(key);
  }

  #keep(handIn) {
    const known = this.#cache.get(handIn.key);
    const newest = known?.revision > handIn.revision ? known : handIn;
    this.#cache.delete(handIn.key);
    this.#cache.set(handIn.key, newest);
    if (this.#cache.size > Store.MAX_CACHED) {
      this.#cache.delete(this.#cache.keys().next().value);
    }
    return newest;
  }

  draft(key, target) {
    return this.drafts.get(`${key} ${target}`);
  }

  /** Notes a change to a mark that the page showed as `base`, and saves it after a short pause. */
  change(key, target, base, value) {
    const draft = this.draft(key, target) ?? {key, target, base};
    this.drafts.set(`${key} ${target}`, Object.assign(draft, {value}, draft.theirs ? {} : {error: "", passing: false}));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), Store.TYPING_PAUSE_MS);
    this.#tell("status");
  }

  /** Sends a draft again. If someone else changed the mark meanwhile, this replaces theirs. */
  retry(draft) {
    Object.assign(draft, {base: draft.theirs ?? draft.base, theirs: null, error: "", passing: false});
    this.flush();
  }

  drop(draft) {
    this.drafts.delete(`${draft.key} ${draft.target}`);
    this.#tell("status");
  }

  /** Sends the drafts now, one after another. */
  async flush() {
    if (this.#sending) {
      return;
    }
    this.#sending = true;
    let sent = false;
    for (let draft; (draft = [...this.drafts.values()].find(each => !each.error)); sent = true) {
      await this.#send(draft);
    }
    this.#sending = false;
    if (sent) {
      this.poll();
    }
  }

  async #send(draft) {
    const {key, target, base, value} = draft;
    const answer = await this.#request("mark", {}, {key, target, ...value, oldPoints: base.points, oldComment: base.comment});
    const stored = answer.handIn && (answer.handIn.marks[target] ?? NO_MARK);
    if (!answer.error) {
      draft.base = stored;
      this.#tell("saved", draft);
      if (draft.value === value) {
        this.drafts.delete(`${key} ${target}`);
      }
    } else if (draft.value === value || stored) {
      Object.assign(draft, {error: answer.error, theirs: stored, passing: answer.passing});
    }
    this.#changed(answer.handIn);
  }

  /** Saves a corrected source file, and waits for the new grade. Returns an error, if any. */
  async mend(key, source, text) {
    const answer = await this.#request("mend", {}, {key, source: source.key, oldText: source.textKey, ...text});
    this.#changed(answer.handIn);
    this.poll();
    return answer.error;
  }

  async keepMarks(key) {
    this.#changed((await this.#request("keep-marks", {}, {key})).handIn);
    this.poll();
  }

  #changed(handIn) {
    if (handIn) {
      Object.assign(this.entry(handIn.key) ?? {}, {pending: handIn.pending});
      this.#tell("hand-in", this.#keep(handIn));
    }
    this.#tell("status");
  }
}

const store = new Store();
