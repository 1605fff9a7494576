// The review queue's keys. Each works the control that names it, so the mouse and the keyboard do the same.

/** @param {HTMLElement} control */
function work(control) {
  const choices = [...control.querySelectorAll('input')];
  if (choices.length > 0) {
    const next = choices.findIndex((choice) => choice.checked) + 1;
    choices[next % choices.length].click();
  } else if (control instanceof HTMLInputElement && control.type === 'text') {
    control.focus();
  } else {
    control.click();
  }
}

/** Whether the control with the focus has its own use for the key. @param {Element} focused @param {string} key */
function isOwnKey(focused, key) {
  if (focused.matches('[data-takes-digits], [type=checkbox]')) return false;
  if (focused.matches('[type=radio]')) return key.startsWith('arrow');
  if (focused.matches('[data-review-form] input')) return key !== 'enter';
  if (focused.closest('input, .mud-select, .mud-popover')) return true;

  // A site or picture that has been clicked keeps the focus, and Enter must still save.
  return key === 'enter' && focused.matches('a, button, summary') && focused !== lastClicked;
}

/** @type {Element | null} */
let lastClicked = null;

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const page = document.querySelector('[data-review-keys]');
  const focused = event.target;
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
  if (!page || !isPlain || !(focused instanceof HTMLElement)) return;

  const key = event.key.toLowerCase();
  if (key === 'escape') focused.blur();
  if (isOwnKey(focused, key)) return;
  if (/^\d$/.test(key)) {
    /** @type {HTMLElement | null} */ (page.querySelector('[data-takes-digits]'))?.focus();
    return;
  }

  const control = page.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (control instanceof HTMLElement) {
    event.preventDefault();

    // A held Enter would pass site after site as reviewed.
    if (!event.repeat || key.startsWith('arrow')) work(control);
  }
}

export function listenForReviewKeys() {
  document.addEventListener('keydown', takeKey);
  document.addEventListener('pointerdown', ({ target }) => {
    lastClicked = target instanceof Element ? target.closest('.list-link, .key-button, .photo-reel button') : null;
  });
}
