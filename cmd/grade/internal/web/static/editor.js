// A text box with line numbers and marked lines. Behind the textarea lies an invisible copy of its
// text, one element a line: that gives the box its height, and the lines their numbers and colours.

export class Editor {
  constructor(root) {
    this.area = root.querySelector('textarea');
    this.lines = root.querySelector('.lines');
    this.blank = this.area.defaultValue;
    this.area.addEventListener('input', () => this.#mirror());
    const symbols = root.querySelector('.symbols');
    if (symbols) this.#offer([...symbols.children]);
    this.#mirror();
  }

  get text() {
    return this.area.value === this.blank ? '' : this.area.value;
  }

  set text(text) {
    this.area.value = text || this.blank;
    if (!text) this.#moveTo(1); // behind the first label
    this.#mirror();
  }

  // insert types text at the cursor. execCommand is the only way to do so that can be undone.
  insert(text) {
    this.area.focus();
    if (document.execCommand('insertText', false, text)) return;
    this.area.setRangeText(text, this.area.selectionStart, this.area.selectionEnd, 'end');
    this.area.dispatchEvent(new Event('input', { bubbles: true }));
  }

  line(number) {
    return this.lines.children[number - 1];
  }

  goTo(number) {
    this.area.focus();
    this.#moveTo(number);
  }

  #moveTo(number) {
    const end = this.area.value.split('\n').slice(0, number).join('\n').length;
    this.area.setSelectionRange(end, end);
  }

  #mirror() {
    const copy = document.createDocumentFragment();
    for (const line of this.area.value.split('\n')) {
      copy.append(Object.assign(document.createElement('div'), { textContent: line }));
    }
    this.lines.replaceChildren(copy);
  }

  // The buttons are one stop for Tab, and the arrow keys move among them.
  #offer(buttons) {
    buttons.forEach((button, i) => {
      button.tabIndex = i === 0 ? 0 : -1;
      button.addEventListener('mousedown', (event) => event.preventDefault()); // keeps a phone's keyboard open
      button.addEventListener('click', () => this.insert(button.textContent));
      button.addEventListener('keydown', (event) => buttons[i + { ArrowLeft: -1, ArrowRight: 1 }[event.key]]?.focus());
    });
  }
}
