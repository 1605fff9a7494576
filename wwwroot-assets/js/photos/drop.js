// Takes a card's folder that is dropped anywhere on the mission page, or picked there.
import { Progress } from './progress.js';

/** It lies outside the live page, so the sending goes on while pictures are reviewed. @type {Progress | undefined} */
let progress;

/** Only a page that takes pictures has one. */
function findTarget() {
  return /** @type {HTMLElement | null} */ (document.querySelector('[data-photo-address]'));
}

/** @param {File[]} files @param {HTMLElement} target */
function send(files, target) {
  progress ??= new Progress(target.dataset.words ?? '{}');
  document.body.append(progress.element);
  progress.sender.add(files, target.dataset.photoAddress ?? '');
}

/** @param {FileSystemEntry} entry @returns {Promise<File[]>} */
async function filesUnder(entry) {
  if (entry.name.startsWith('.')) {
    return [];
  }
  if (entry.isFile) {
    return [await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject))];
  }

  // A folder gives its entries a hundred at a time.
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files.flat();
    files.push(...(await Promise.all(batch.map(filesOrUnreadable))));
  }
}

/** One that cannot be opened must not cost the rest, nor go missing unnamed. @param {FileSystemEntry} entry */
function filesOrUnreadable(entry) {
  return filesUnder(entry).catch(() => [new File([], entry.name)]);
}

/** Files for another field on the page are left to it. @param {DragEvent} event */
function isForPhotos({ target, dataTransfer }) {
  const isOtherField = target instanceof HTMLInputElement && target.matches('[type=file]:not([data-sends-photos])');
  return dataTransfer?.types.includes('Files') && !isOtherField;
}

/** @param {DragEvent} event */
async function takeDrop(event) {
  const target = findTarget();
  if (!target || !isForPhotos(event)) return;
  event.preventDefault();

  // The browser empties the list at the first wait.
  const reading = [...(event.dataTransfer?.items ?? [])].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry ? filesOrUnreadable(entry) : [file ?? []].flat();
  });
  send((await Promise.all(reading)).flat(), target);
}

export function listenForPhotos() {
  document.addEventListener('dragover', (event) => {
    if (findTarget() && isForPhotos(event)) event.preventDefault();
  });
  document.addEventListener('drop', takeDrop);
  document.addEventListener('change', ({ target: input }) => {
    const target = findTarget();
    if (target && input instanceof HTMLInputElement && 'sendsPhotos' in input.dataset) {
      send([...(input.files ?? [])], target);
      input.value = '';
    }
  });
}
