import { span } from '../dom.js';

/** @import { Visit, Visits } from './visits.js' */

const MOST_SWAPS_NAMED = 3;
const SIGNS = { Confirmed: '✓', Due: '?', Overdue: '!', Open: '✕' };

/** @param {PlaceShape} place */
export function isCenter(place) {
  return place.kind === 'center' || place.kind === 'proposed';
}

/**
 * Gives a pin's element the look and the words of its place.
 * @param {HTMLElement} element
 * @param {PlaceShape} place
 * @param {Visits} plan
 * @param {Mark | undefined} mark Its state in a mission, which stands in for what the plan says.
 */
export function dressPin(element, place, plan, mark) {
  const visits = mark ? [] : plan.at(place.id);
  const isShared = visits.some((visit) => visit.share < 1);
  element.dataset.place = place.id;
  element.dataset.kind = place.kind;
  element.dataset.drone = visits[0]?.route.id ?? '';
  element.title = isShared ? [place.tip, ...visits.map(describeShare)].join('\n') : place.tip;
  element.dataset.mark = mark ?? '';
  element.classList.toggle('unserved', mark ? mark === 'Open' : plan.isUnserved(place.id));
  element.classList.toggle('unnamed', isCenter(place) && !place.badge);
  element.classList.toggle('shared', isShared);
  element.classList.toggle('on-site', place.isOnSite === true);
  element.style.setProperty('--drone', visits[0]?.route.color ?? '');
  element.style.setProperty('--drone-ink', visits[0]?.route.ink ?? '');
  element.style.setProperty('--shares', isShared ? pie(visits) : '');

  // The parts stay in place, so that a click or drag that spans a live update is not lost.
  if (element.children.length === 0) {
    element.append(span('pin-body'), span('pin-label'), span('pin-swaps'));
  }

  const [body, label, swaps] = element.children;
  write(body, isCenter(place) ? (place.badge ?? 'H') : siteMark(place, plan, mark));
  write(label, place.label);
  write(swaps, isCenter(place) ? swapsMark(plan.swapsAt(place.id)) : '');
}

/**
 * Writing the same words again would still have the page laid out anew.
 * @param {Element} part
 * @param {string} text
 */
function write(part, text) {
  if (part.textContent !== text) part.textContent = text;
}

/**
 * @param {PlaceShape} site
 * @param {Visits} plan
 * @param {Mark | undefined} mark
 */
function siteMark(site, plan, mark) {
  if (mark) return SIGNS[mark];
  if (plan.isUnserved(site.id)) return '✕';
  const visits = plan.at(site.id);
  return visits.length > 1 ? `×${visits.length}` : String(visits[0]?.order ?? '');
}

/** @param {string[]} drones */
function swapsMark(drones) {
  if (drones.length === 0) return '';
  return drones.length <= MOST_SWAPS_NAMED ? `⇄ ${drones.join(' ')}` : `⇄ ×${drones.length}`;
}

/** @param {Visit} visit */
function describeShare(visit) {
  return `${visit.route.label}: ${Math.round(100 * visit.share)}%`;
}

/** A slice in its drone's colour for each share. @param {Visit[]} visits */
function pie(visits) {
  const slices = [];
  let from = 0;
  for (const visit of visits) {
    slices.push(`${visit.route.color} ${from}turn ${from + visit.share}turn`);
    from += visit.share;
  }

  // A pilot's own map has only that drone's shares.
  return `conic-gradient(${slices.join(', ')}, var(--line) ${from}turn)`;
}
