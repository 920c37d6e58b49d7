// Starts the tasks, and does what concerns the whole sheet: check all, download and load.

import { notice, post, settings } from './server.js';
import { Task, onFile } from './task.js';

const tasks = [...document.querySelectorAll('[data-task]')].map((root) => new Task(root));
const outcome = document.getElementById('outcome');

async function checkAll() {
  for (const task of tasks) await task.check(); // in turn, which is fair to the other students
  const summary = document.createElement('p');
  summary.className = 'summary';
  summary.append(...tasks.map((task) => task.chip.cloneNode(true)));
  return [summary];
}

async function download() {
  const answers = Object.fromEntries(tasks.map((task) => [task.id, task.answer.text]));
  const href = URL.createObjectURL(await (await post('download', { answers })).blob());
  Object.assign(document.createElement('a'), { href, download: settings.fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return [];
}

async function load(file) {
  const { answers, warnings } = await (await post('load', file, { query: { file: file.name } })).json();
  const found = tasks.filter((task) => Object.hasOwn(answers, task.id));
  const overwrites = found.some((task) => task.answer.text.trim() && task.answer.text.trim() !== answers[task.id].trim());
  if (overwrites && !confirm(settings.replace)) return [];
  for (const task of found) task.replace(answers[task.id]);
  const told = found.length > 0
    ? notice(`${settings.loaded} ${found.map((task) => task.id).join(', ')}`, 'remark')
    : notice(`${file.name}: ${settings.nothingLoaded}`);
  return [told, ...warnings.map((warning) => notice(warning))];
}

// reported makes a listener that shows what an action has to say, or why it failed.
const reported = (action) => async (argument) => {
  outcome.replaceChildren(notice(settings.working, 'scoring'));
  outcome.replaceChildren(...(await action(argument).catch((error) => [notice(error.message)])));
};

if (outcome) {
  document.getElementById('check-all').addEventListener('click', reported(checkAll));
  document.getElementById('download').addEventListener('click', reported(download));
  onFile(document.getElementById('load'), reported(load));
}
document.body.classList.add('ready');
