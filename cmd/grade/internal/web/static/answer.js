// One task's answer. It is always a text, whether it is shown in the editor or in fields.

import { Editor } from './editor.js';
import { Fields } from './fields.js';

export class Answer {
  text = '';

  // onChange hears of the student's own edits, with the control that was edited.
  constructor(root, onChange) {
    this.root = root;
    this.editor = new Editor(root);
    this.fields = root.querySelector('.fields') && new Fields(root);
    root.querySelector('.response').addEventListener('input', (event) => {
      if (event.target.type === 'file') return;
      this.text = this.inFields ? this.fields.text : this.editor.text;
      onChange(event.target);
    });
    root.querySelector('.use-fields')?.addEventListener('click', () => {
      this.show('');
      root.querySelector('.fields input').focus();
      onChange();
    });
  }

  get inFields() {
    return this.root.classList.contains('in-fields');
  }

  // show makes text the answer. plain says the same in the notation of the fields, if text does not.
  show(text, plain = text) {
    this.text = this.editor.text = text;
    if (!this.fields) return;
    const fits = this.fields.fill(plain);
    this.root.classList.toggle('in-fields', fits);
    this.root.querySelector('.fields').hidden = !fits;
    this.root.querySelector('.text').hidden = fits;
  }

  // mark colours the lines and cells that the findings within an element speak of.
  mark(element) {
    element.querySelectorAll('.finding').forEach((finding, i) => {
      const { cell, line } = finding.dataset;
      const place = this.#placeOf(cell, Number(line));
      if (!place) return;
      const look = finding.classList[1];
      if (place.dataset.mark !== 'mistake') place.dataset.mark = look;
      finding.classList.add('placed');
      finding.addEventListener('click', () => (this.inFields ? place.focus() : this.editor.goTo(Number(line))));
      if (!this.inFields) return;
      finding.id = `${this.root.id}-finding-${i}`;
      place.setAttribute('aria-describedby', finding.id);
      place.setAttribute('aria-invalid', String(look === 'mistake'));
    });
  }

  unmark(places = this.root.querySelectorAll('[data-mark]')) {
    for (const place of places) {
      place.removeAttribute('data-mark');
      if (!place.dataset.cell) continue;
      place.removeAttribute('aria-invalid');
      place.removeAttribute('aria-describedby');
    }
  }

  #placeOf(cell, line) {
    if (!this.inFields) return this.editor.line(line);
    return cell ? this.fields.cell(cell) : this.text === this.fields.text && this.fields.cells[line - 1];
  }
}
