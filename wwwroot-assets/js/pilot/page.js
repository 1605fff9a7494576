// A pilot's page: sends the presses, reads the orders again, and shows both.
import { listenToButtons } from './buttons.js';
import { setClock, showClock } from './clock.js';
import { one } from './elements.js';
import { forgetFiles, keepFiles } from './files.js';
import { recall, remember } from './memory.js';
import { listenToBanner, showNews } from './news.js';
import { openCurrentSortie, refreshOrders } from './orders.js';
import { showOutcomes } from './outcomes.js';
import { listenForPhotos, showPhotoSites } from './photos.js';
import { listenToPlaceButton } from './place.js';
import { changePresses, sendWaiting } from './queue.js';
import { request } from './request.js';

const pollMilliseconds = 5000;
const formatKey = 'pilot-format';
const formatChoice = /** @type {HTMLSelectElement} */ (one('#format'));

let isSyncing = false;
let isSyncWanted = false;

function show() {
  showOutcomes();
  openCurrentSortie();
  showNews();
  showPhotoSites();
}

/** One at a time, so that presses stay in order and old orders never replace newer ones. */
async function sync() {
  isSyncWanted = true;
  if (isSyncing) {
    return;
  }

  isSyncing = true;
  try {
    while (isSyncWanted) {
      isSyncWanted = false;
      await sendWaiting(show);
      await readOrders();
      show();
      keepFiles();
    }
  } finally {
    isSyncing = false;
  }
}

async function readOrders() {
  const answer = await refreshOrders(formatChoice.value).catch(() => null);
  if (answer) {
    setClock(answer.minute);
  }
  showContact(answer !== null);
}

/** Another format or language has to come from the server. @param {boolean} isInContact */
function showContact(isInContact) {
  one('#no-contact').hidden = isInContact;
  formatChoice.disabled = !isInContact;
  one('#language').toggleAttribute('disabled', !isInContact);
}

function chooseFormat() {
  remember(formatKey, formatChoice.value);
  sync();
}

/** Not a link with a return address, which would put the secret in another path's logs. */
async function switchLanguage() {
  await request(`/language?to=${one('#language').lang}`, { redirect: 'manual' });
  location.reload();
}

function goToRefusals() {
  changePresses((press) => press.state === 'refused', { isNoticed: true });
  show();
  one('#presses [data-state="refused"]').scrollIntoView({ block: 'center' });
}

/** Browsers allow a service worker only over HTTPS or on loopback. Without one, only a reload needs the network. */
async function allowOfflineReload() {
  if (!('serviceWorker' in navigator)) {
    return;
  }

  // The worker keeps only what passes through it, and the first load came before it.
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    forgetFiles();
    sync();
  });
  await navigator.serviceWorker.register('/assets/pilot-worker.js', { scope: '/pilot/' });
}

formatChoice.value = recall(formatKey, formatChoice.value);
formatChoice.addEventListener('change', chooseFormat);
one('#language').addEventListener('click', () => switchLanguage().catch(() => showContact(false)));
one('#refused').addEventListener('click', goToRefusals);
listenToBanner();
listenForPhotos();
listenToPlaceButton();
listenToButtons(() => {
  show();
  sync();
});

addEventListener('online', sync);
addEventListener('offline', () => showContact(false));
document.addEventListener('visibilitychange', sync);
setInterval(sync, pollMilliseconds);
setInterval(showClock, 1000);

show();
showClock();
sync();
allowOfflineReload().catch(() => {});
