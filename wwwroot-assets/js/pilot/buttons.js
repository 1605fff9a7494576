// Turns taps into presses. Some kinds first ask for more, in a dialog.
import { all, one } from './elements.js';
import { addPress, presses } from './queue.js';

const doubleTapMilliseconds = 1000;

/** @param {() => void} onPress */
export function listenToButtons(onPress) {
  document.addEventListener('click', (event) => {
    const button = /** @type {Element} */ (event.target).closest('[data-press]');
    if (button instanceof HTMLElement) {
      tap(button, onPress);
    }
  });
  for (const cancel of all('[data-cancel]')) {
    cancel.addEventListener('click', () => cancel.closest('dialog')?.close());
  }
}

/**
 * Reads the button at once, since new orders may take it away while its dialog is open.
 * @param {HTMLElement} button
 * @param {() => void} onPress
 */
function tap(button, onPress) {
  const { slot = '', site, stretches } = /** @type {HTMLElement} */ (button.closest('[data-slot]')).dataset;
  const { press: kind = '', about = '' } = button.dataset;
  const action = button.textContent?.trim() ?? '';

  /** @param {object} answers */
  const press = (answers) => {
    addPress({ report: { kind, site, stretches, ...answers }, slot, action, about });
    onPress();
  };

  const dialog = document.getElementById(`ask-${kind}`);
  if (dialog instanceof HTMLDialogElement) {
    ask(dialog, about ? `${about}: ${action}` : action, press);
  } else if (!isDoubleTap(slot, kind)) {
    press({});
  }
}

/** @param {string} slot @param {string} kind */
function isDoubleTap(slot, kind) {
  const last = presses().at(-1);
  if (last?.slot !== slot || last.report.kind !== kind) {
    return false;
  }
  return Math.abs(Date.now() - last.pressedAt) < doubleTapMilliseconds;
}

/** @param {HTMLDialogElement} dialog @param {string} title @param {(answers: object) => void} onAnswer */
function ask(dialog, title, onAnswer) {
  const form = /** @type {HTMLFormElement} */ (one('form', dialog));
  one('h2', dialog).textContent = title;
  form.reset();
  form.onsubmit = () => onAnswer(answersOf(form));
  dialog.showModal();
}

/** An empty field is left out: "not counted" is not "nobody". @param {HTMLFormElement} form */
function answersOf(form) {
  const fields = /** @type {HTMLInputElement[]} */ (all('[name]', form));
  const filled = fields.filter((field) => field.value.trim() !== '');
  return Object.fromEntries(filled.map((field) => [field.name, valueOf(field)]));
}

/** @param {HTMLInputElement} field */
function valueOf(field) {
  return field.type === 'number' ? field.valueAsNumber : field.value;
}
