// Keeps a banner up from a change of orders until the pilot taps it.
import { all, one } from './elements.js';
import { link, recall, remember } from './memory.js';

/** @typedef {{ plan: string, alerts: string[], missedBefore?: string }} Read What the pilot has last read. */

const key = `${link}/read`;
const banner = one('#new-orders');
const buzz = [400, 200, 400, 200, 400];

export function showNews() {
  const { plan = '', earlierPlan } = one('#orders').dataset;

  // A phone's first orders are no news, unless they replace those on the printed brief.
  const read = recall(key, /** @type {Read} */ ({ plan: earlierPlan ?? plan, alerts: [] }));
  const isNewPlan = plan !== '' && plan !== read.plan;
  const hasMissedPlan = isNewPlan && earlierPlan !== read.plan;
  remember(key, hasMissedPlan ? { ...read, missedBefore: plan } : read);

  // What has changed since the last plan misleads a pilot who never saw that one.
  if (earlierPlan && document.getElementById('change')) {
    const isMisleading = hasMissedPlan || read.missedBefore === plan;
    one('#change').hidden = isMisleading;
    one('#missed-plan').hidden = !isMisleading;
  }

  const isNews = isNewPlan || alerts().some((alert) => !read.alerts.includes(alert));
  if (isNews && banner.hidden && navigator.userActivation?.hasBeenActive) {
    navigator.vibrate?.(buzz);
  }
  banner.hidden = !isNews;
}

export function listenToBanner() {
  banner.addEventListener('click', () => {
    remember(key, { ...recall(key, {}), plan: one('#orders').dataset.plan ?? '', alerts: alerts() });
    showNews();
    scrollTo(0, 0);
  });
}

function alerts() {
  return all('[data-alert]').map((alert) => alert.textContent ?? '');
}
