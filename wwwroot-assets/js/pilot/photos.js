// Sends pictures from the phone. They wait in memory only, so the page must stay open.
import { Progress } from '../photos/progress.js';
import { all, one } from './elements.js';
import { link } from './memory.js';

const section = one('#photos');
const siteChoice = /** @type {HTMLSelectElement} */ (one('select', section));
const picker = /** @type {HTMLInputElement} */ (one('input', section));

/** Adds the sites that new orders bring. Earlier ones stay, since their pictures may be still to send. */
export function showPhotoSites() {
  const known = new Set([...siteChoice.options].map((option) => option.value));
  for (const { dataset, ariaLabel } of all('#orders [data-site]')) {
    const site = dataset.site ?? '';
    if (!known.has(site)) {
      known.add(site);
      siteChoice.add(new Option(ariaLabel ?? site, site));
    }
  }
}

export function listenForPhotos() {
  const progress = new Progress(section.dataset.words ?? '{}');
  section.append(progress.element);
  picker.addEventListener('change', () => {
    progress.sender.add([...(picker.files ?? [])], `${link}/photos`, siteChoice.value);
    picker.value = '';

    // The next pictures are of another site.
    siteChoice.value = '';
  });
}
