/** The field whose text has been typed in since it was last saved. @type {EventTarget | null} */
let unsaved = null;

/** @param {EventTarget | null} target */
function hasTypingToUndo(target) {
  if (target instanceof HTMLTextAreaElement) return true;
  if (!(target instanceof HTMLInputElement) || !['text', 'password'].includes(target.type)) return false;
  return 'saves' in target.dataset ? target === unsaved : !target.readOnly;
}

/** Ctrl+Z and Ctrl+Y undo typing that is not saved yet, and otherwise edits to the scenario. */
export function listenForUndo() {
  document.addEventListener('input', ({ target }) => (unsaved = target));
  document.addEventListener('change', () => (unsaved = null));
  document.addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (key === 'escape') unsaved = null;

    // A refused value was never saved, so the edit before it must stay.
    const isRefused = event.target instanceof Element && event.target.ariaInvalid === 'true';
    const isUndoKey = (event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y');
    const button = document.getElementById(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    if (isUndoKey && button && !isRefused && !hasTypingToUndo(event.target)) {
      event.preventDefault();
      button.click();
    }
  });
}
