/**
 * Scrolls a grid so that a row is in view. The row may not be drawn yet, so it is found by its number.
 * @param {HTMLElement | null} frame
 * @param {number} row
 * @param {number} rowHeight
 */
export function revealRow(frame, row, rowHeight) {
  const list = frame?.querySelector('.mud-table-container');
  if (!list) return;
  const room = list.clientHeight - (list.querySelector('thead')?.clientHeight ?? 0);
  const top = row * rowHeight;
  if (top < list.scrollTop || top + rowHeight > list.scrollTop + room) {
    list.scrollTop = top - (room - rowHeight) / 2;
  }
}

/**
 * The up and down arrows move along a column, as in a spreadsheet. Returns whether the key was one for that.
 * @param {KeyboardEvent} event
 */
export function moveBetweenRows({ key, target, isComposing }) {
  const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
  if (!isArrow || isComposing || !(target instanceof HTMLInputElement) || target.closest('.mud-select')) return false;
  const cell = target.closest('.record-grid td');
  if (!(cell instanceof HTMLTableCellElement)) return false;

  const row = cell.parentElement;
  const nextRow = key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
  const next = nextRow?.children[cell.cellIndex]?.querySelector('input');
  next?.focus();
  next?.select();
  return true;
}
