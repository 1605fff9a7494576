// The phone's presses. Each is stored before it is sent, and they go in order.
import { link, recall, remember } from './memory.js';
import { request } from './request.js';

/**
 * @typedef {object} Report What the server is told.
 * @property {string} kind
 * @property {string} [site]
 * @property {string} [stretches]
 * @property {string} [note]
 * @property {number} [peopleFound]
 * @property {number} [batteryPercent]
 * @property {number} [lat]
 * @property {number} [lon]
 *
 * @typedef {object} Press
 * @property {string} id
 * @property {Report} report
 * @property {string} slot The group of buttons that it was made in.
 * @property {string} action The words on its button.
 * @property {string} about Its site or sortie, in words.
 * @property {number} pressedAt By the phone's clock.
 * @property {'waiting' | 'sent' | 'refused'} state
 * @property {string} [reason] Why it was refused.
 * @property {number} [failures] How often the server has failed on it.
 * @property {boolean} [isInOrders] Whether the orders on the page were read after it was sent.
 * @property {boolean} [isNoticed] Whether the pilot has looked at its refusal.
 */

const key = `${link}/presses`;
const mostFailures = 5;
const tryLater = [408, 429, 503];

/** When each press of this page was made, by a clock that no one can set. @type {Map<string, number>} */
const steadyTimes = new Map();

/** The oldest first. @returns {Press[]} */
export function presses() {
  return recall(key, []);
}

/** @param {Pick<Press, 'report' | 'slot' | 'action' | 'about'>} made */
export function addPress(made) {
  const id = randomId();
  steadyTimes.set(id, performance.now());
  remember(key, [...presses(), { ...made, id, pressedAt: Date.now(), state: 'waiting' }]);
}

/** @param {(press: Press) => boolean} isMeant @param {Partial<Press>} change */
export function changePresses(isMeant, change) {
  const stored = presses();
  if (stored.some(isMeant)) {
    const changed = stored.map((press) => (isMeant(press) ? { ...press, ...change } : press));
    remember(key, changed);
  }
}

/**
 * Stops at the first press that gets no answer, so that none overtakes another.
 * @param {() => void} onAnswer
 */
export async function sendWaiting(onAnswer) {
  for (let press = nextWaiting(); press; press = nextWaiting()) {
    const { id } = press;
    const outcome = await send(press).catch(() => /** @type {Partial<Press>} */ ({}));
    changePresses((each) => each.id === id, outcome);
    if (!outcome.state) {
      return;
    }
    onAnswer();
  }
}

function nextWaiting() {
  return presses().find((press) => press.state === 'waiting');
}

/** @param {Press} press @returns {Promise<Partial<Press>>} */
async function send(press) {
  const after = presses().findLast((each) => each.state === 'sent')?.id;
  const response = await request(`${link}/presses`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ ...press.report, id: press.id, after, ageSeconds: ageOf(press) / 1000 }),
  });
  if (response.status === 204) {
    return { state: 'sent' };
  }

  // Any other kind of answer is from a proxy or a hotspot's sign-in page, and says nothing of the press.
  const isFromServer = response.headers.get('Content-Type')?.startsWith('application/problem+json');
  if (!isFromServer || tryLater.includes(response.status)) {
    return {};
  }

  const failures = (press.failures ?? 0) + 1;
  if (response.status >= 500 && failures < mostFailures) {
    return { failures };
  }

  const problem = await response.json();
  return { state: 'refused', reason: problem.faults?.[0]?.message ?? problem.detail };
}

/** The phone's clock may be set back, and the steady one stops while the phone sleeps. @param {Press} press */
function ageOf(press) {
  const now = performance.now();
  const steadyAge = now - (steadyTimes.get(press.id) ?? now);
  return Math.max(steadyAge, Date.now() - press.pressedAt);
}

/** Not crypto.randomUUID, which a page served over plain HTTP lacks. */
function randomId() {
  const words = crypto.getRandomValues(new Uint32Array(4));
  return [...words].map((word) => word.toString(16).padStart(8, '0')).join('');
}
