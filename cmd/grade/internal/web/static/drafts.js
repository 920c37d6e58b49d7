// Drafts live in the browser's storage, one entry a task, so that two tabs overwrite little.

import { settings } from './server.js';

const keyOf = (task) => `grade ${settings.drafts}\n${task}`;

// Storage may be full or forbidden. The page then still works, and says that it forgets.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    document.getElementById('unsaved').hidden = false;
    return null;
  }
}

export const loadDraft = (task) => withStorage((storage) => storage.getItem(keyOf(task)));

export function saveDraft(task, text) {
  withStorage((storage) => (text ? storage.setItem(keyOf(task), text) : storage.removeItem(keyOf(task))));
}

// onDraftElsewhere tells of changes that the student makes in another tab.
export function onDraftElsewhere(task, listener) {
  addEventListener('storage', (event) => {
    if (event.key === keyOf(task)) listener(event.newValue);
  });
}
