// One task of the page: its draft, its live view, its check, the word box and the worked solution.

import { Answer } from './answer.js';
import { loadDraft, onDraftElsewhere, saveDraft } from './drafts.js';
import { Output, notice, post, settings } from './server.js';

const typingPause = 350; // milliseconds without a key, after which the live view follows

export class Task {
  #timer;
  #tried = false;

  constructor(root) {
    this.id = root.dataset.task;
    this.find = (selector) => root.querySelector(selector);
    this.chip = document.querySelector(`.overview [href="#${root.id}"]`);
    this.answer = new Answer(root, (control) => this.#edited(control));
    const output = (selector) => this.find(selector) && new Output(this.find(selector));
    [this.feedback, this.reading, this.trial, this.worked] = ['.feedback', '.reading', '.trial', '.worked > div'].map(output);
    this.feedback.element.dataset.working = settings.working;
    this.#listen();
    this.#show(loadDraft(this.id) ?? '');
    onDraftElsewhere(this.id, (text) => this.#show(text ?? ''));
  }

  // replace makes a text the answer and the draft.
  replace(text) {
    saveDraft(this.id, text);
    this.#show(text);
  }

  async check() {
    this.#setStale(false);
    this.feedback.clear();
    this.answer.unmark();
    const reply = await this.feedback.ask('check', this.#question());
    if (!reply) return;
    this.answer.mark(this.feedback.element);
    this.#setChip(reply.status, this.find('.feedback .badge').textContent);
  }

  #question(more) {
    return { task: this.id, answer: this.answer.text, ...more };
  }

  #listen() {
    const on = (selector, type, listener) => this.find(selector)?.addEventListener(type, listener);
    const instead = (act) => (event) => {
      event.preventDefault();
      act();
    };
    on('.response', 'submit', instead(() => this.check()));
    on('.response', 'keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) instead(() => this.check())(event);
    });
    on('.try', 'submit', instead(() => this.#try()));
    on('.worked', 'toggle', (event) => event.target.open && this.worked.ask('solution', this.#question()));
    if (this.find('.upload')) onFile(this.find('.upload'), (file) => this.#upload(file));
  }

  async #show(text) {
    this.answer.show(text);
    this.answer.unmark();
    this.feedback.clear();
    this.#setStale(false);
    this.#setChip();
    const reply = await this.#preview();
    // A table in another notation goes into the grid, and stays the answer until a cell is edited.
    if (reply?.text && this.answer.fields && this.answer.text === text) this.answer.show(text, reply.text);
  }

  #edited(control) {
    saveDraft(this.id, this.answer.text);
    this.answer.unmark(control && [control]);
    this.feedback.cancel();
    this.#setStale(this.feedback.element.hasChildNodes());
    this.#setChip();
    this.reading?.cancel();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#preview(), typingPause);
  }

  async #preview() {
    if (!this.reading) return undefined;
    if (!this.answer.text || this.answer.inFields) {
      this.trial?.clear();
      return this.reading.clear();
    }
    if (this.#tried) this.#try();
    const reply = await this.reading.ask('read', this.#question());
    if (reply) this.answer.mark(this.reading.element);
    return reply;
  }

  #try() {
    this.#tried = true;
    this.trial.ask('try', this.#question({ word: this.find('.try input').value }));
  }

  // A JFLAP file becomes text, so that it can be edited and feedback can point at its lines.
  async #upload(file) {
    try {
      const reply = await (await post('read', this.#question({ answer: await file.text() }))).json();
      const { editor } = this.answer;
      if (!reply.text) {
        this.feedback.element.innerHTML = reply.html;
        this.feedback.element.prepend(notice(`${file.name}: ${settings.nothingLoaded}`));
        return this.#setStale(false);
      }
      if (!editor.blank) editor.area.select(); // among several steps, the cursor tells where it belongs
      return editor.insert(reply.text.trimEnd());
    } catch (error) {
      return this.feedback.element.replaceChildren(notice(error.message));
    }
  }

  #setStale(stale) {
    this.find('.stale').hidden = !stale;
  }

  // The verdict begins with a sign, so that the overview does not speak by colour alone.
  #setChip(status = 'missing', verdict = '') {
    if (!this.chip) return;
    this.chip.className = `badge ${status}`;
    this.chip.lastChild.textContent = verdict.split(' ')[0];
    this.chip.ariaLabel = `${this.id} ${verdict}`;
  }
}

// onFile lets a button open the file input that follows it.
export function onFile(button, use) {
  const input = button.nextElementSibling;
  button.addEventListener('click', () => input.click());
  input.addEventListener('change', async () => {
    if (input.files.length > 0) await use(input.files[0]);
    input.value = ''; // so that the same file can be chosen again
  });
}
