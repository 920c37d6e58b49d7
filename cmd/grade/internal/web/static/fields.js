// The CYK grid and the ticks. They stand for a text in the usual notation: a line "V[1,2] = {S, A}"
// for each cell, then "member: yes"; or "yes" alone; or "1, 3".

const cellLine = /^V\[(\d+,\d+)\] = \{(.*)\}$/;

export class Fields {
  constructor(root) {
    this.cells = [...root.querySelectorAll('[data-cell]')];
    this.ticks = [...root.querySelectorAll('.ticks input')];
    this.label = this.cells.length > 0 ? 'member: ' : '';
    const letters = [...root.querySelectorAll('th[scope=col]')];
    for (const cell of this.cells) {
      cell.addEventListener('keydown', moveInGrid);
      cell.addEventListener('focus', () => showSubword(letters, ...cell.dataset.cell.split(',').map(Number)));
      cell.addEventListener('blur', () => showSubword(letters, 0, 0));
    }
  }

  get text() {
    const ticked = this.ticks.filter((tick) => tick.checked).map((tick) => tick.value).join(', ');
    if (!ticked && this.cells.every((cell) => !cell.value.trim())) return '';
    const lines = this.cells.map((cell) => `V[${cell.dataset.cell}] = {${contentOf(cell)}}`);
    return [...lines, ...(ticked ? [this.label + ticked] : [])].join('\n');
  }

  // fill shows a text, and reports whether the fields can stand for it.
  fill(text) {
    for (const cell of this.cells) cell.value = '';
    for (const tick of this.ticks) tick.checked = false;
    return text.split('\n').every((line) => !line || this.#fillCell(line) || this.#fillTicks(line));
  }

  cell(name) {
    return this.cells.find((cell) => cell.dataset.cell === name);
  }

  #fillCell(line) {
    const [, name, content] = cellLine.exec(line) ?? [];
    const cell = this.cell(name);
    if (cell) cell.value = content;
    return Boolean(cell);
  }

  #fillTicks(line) {
    const values = line.startsWith(this.label) ? line.slice(this.label.length).split(', ') : [''];
    const ticks = values.map((value) => this.ticks.find((tick) => tick.value === value));
    for (const tick of ticks) if (tick) tick.checked = true;
    return ticks.every((tick) => tick?.checked);
  }
}

// contentOf drops braces around a cell's symbols, and the signs for an empty cell.
function contentOf(cell) {
  const content = cell.value.trim().replace(/^\{(.*)\}$/, '$1').trim();
  return /^[-–—∅Øø]$/.test(content) ? '' : content;
}

function showSubword(letters, start, end) {
  letters.forEach((letter, i) => letter.classList.toggle('subword', start <= i + 1 && i + 1 <= end));
}

// moveInGrid lets the arrow keys leave a cell, and Enter go on to the next.
function moveInGrid(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const input = event.target;
  const box = input.parentElement;
  const row = box.parentElement;
  const column = (td) => td.cellIndex + td.parentElement.cells[1].colSpan;
  const inRow = (other) => [...(other?.querySelectorAll('input') ?? [])].find((i) => column(i.parentElement) === column(box));
  const all = [...row.parentElement.querySelectorAll('input')];
  const target = {
    ArrowUp: inRow(row.previousElementSibling),
    ArrowDown: inRow(row.nextElementSibling),
    ArrowLeft: input.selectionStart === 0 && box.previousElementSibling?.querySelector('input'),
    ArrowRight: input.selectionEnd === input.value.length && box.nextElementSibling?.querySelector('input'),
    Enter: all[all.indexOf(input) + 1] ?? input,
  }[event.key];
  if (!target) return;
  event.preventDefault();
  target.focus();
  target.select();
}
