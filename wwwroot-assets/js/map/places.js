import L from 'leaflet';

import { Crowd } from './crowd.js';
import { placeLabels } from './labels.js';
import { dressPin, isCenter } from './pin.js';
import { Visits } from './visits.js';

// Labelled pins are page elements. Past this many in view they are too slow and too crowded, and dots take over.
const MOST_PINS = 130;
const MOST_LABELS = 60;
const KINDS_BY_IMPORTANCE = ['proposed', 'center', 'urgent', 'site'];

// Leaflet adds a pin's height on the screen to its offset, so the layers are more than a screen apart.
const LAYERS = { under: -1, site: 0, urgent: 1, needsAttention: 2, center: 3, selected: 4 };
const LAYER_DEPTH = 10_000;

/** Sites and centers: which drone sees each site and in what order, and who swaps where. */
export class Places {
  /** @type {Map<string, PlaceShape>} */
  #shapes = new Map();
  /** @type {Map<string, L.Marker>} */
  #pins = new Map();
  #visits = new Visits({ routes: [], unserved: [] });
  /** @type {string | null} */
  #selected = null;
  /** @type {Set<string>} */
  #picked = new Set();
  /** @type {number | null} */
  #minute = null;
  /** @type {L.Marker | null} */
  #dragged = null;
  #draggable = false;
  #isCrowded = false;
  /** @type {Map<string, Mark>} */
  #marks = new Map();
  #crowd;
  #map;
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   */
  constructor(map, server) {
    this.#map = map;
    this.#server = server;
    this.#crowd = new Crowd(map);
    map.on('moveend', () => this.draw());
  }

  get centers() {
    return [...this.#shapes.values()].filter(isCenter).map((place) => place.at);
  }

  get points() {
    return [...this.#shapes.values()].map((place) => place.at);
  }

  /**
   * Takes in a change, which shows at the next drawing.
   * @param {PlaceChanges} changes
   */
  change({ changed, removed }) {
    const before = this.#shapes.size;
    const moved = changed.some(({ id, at }) => String(at) !== String(this.#shapes.get(id)?.at));
    removed.forEach((id) => this.#shapes.delete(id));
    changed.forEach((place) => this.#shapes.set(place.id, place));
    return { manyNew: this.#shapes.size > before + 1, moved: moved || removed.length > 0 };
  }

  /** @param {boolean} draggable */
  allowDragging(draggable) {
    this.#draggable = draggable;
    this.draw();
  }

  /** @param {string[]} ids */
  showPicked(ids) {
    this.#picked = new Set(ids);
    this.draw();
  }

  /** The site under a click that no pin has taken. @param {L.Point} point */
  siteAt(point) {
    return this.#crowd.siteAt(point);
  }

  /** @param {PlanShape} plan */
  showPlan(plan) {
    this.#visits = new Visits(plan);
    this.draw();
  }

  /** @param {Map<string, Mark>} marks */
  showMarks(marks) {
    this.#marks = marks;
    this.draw();
  }

  /** @param {string | null} id */
  select(id) {
    const newlySelected = id === this.#selected ? undefined : this.#shapes.get(id ?? '');
    this.#selected = id;
    if (newlySelected && !this.#map.getBounds().contains(newlySelected.at)) {
      this.#map.panTo(newlySelected.at, { animate: false });
    }

    this.draw();
  }

  /** @param {number | null} minute */
  showMinute(minute) {
    this.#minute = minute;
    this.#pins.forEach((pin, id) => pin.getElement()?.classList.toggle('seen', this.#isSeen(id)));
  }

  /** @param {string} id */
  #isSeen(id) {
    return this.#minute !== null && this.#visits.isDoneBy(id, this.#minute);
  }

  /**
   * @param {string} id
   * @returns {Mark | undefined}
   */
  #markOf(id) {
    return this.#marks.get(id) ?? (this.#visits.isUnserved(id) ? 'Open' : undefined);
  }

  draw() {
    const view = this.#map.getBounds().pad(0.1);
    const visible = [...this.#shapes.values()].filter((place) => view.contains(place.at));
    /** @param {PlaceShape} place */
    const isPinned = (place) => visible.length <= MOST_PINS || isCenter(place) || place.id === this.#selected;
    const pinned = visible.filter(isPinned);
    const dotted = visible.filter((place) => !isPinned(place));

    this.#isCrowded = visible.length > MOST_LABELS;
    this.#map.getContainer().classList.toggle('crowded', this.#isCrowded);
    this.#crowd.show(dotted.map((place) => this.#dotOf(place)));
    this.#showPins(pinned);
    this.#label(this.#isCrowded ? pinned.filter(needsLabelInCrowd) : pinned);
  }

  /** @param {PlaceShape} place */
  #dotOf(place) {
    const color = this.#visits.at(place.id)[0]?.route.color;
    return { place, color, mark: this.#markOf(place.id), isPicked: this.#picked.has(place.id) };
  }

  /** Keeps the pins that are already there. @param {PlaceShape[]} places */
  #showPins(places) {
    const wanted = new Set(places.map((place) => place.id));
    for (const [id, pin] of this.#pins) {
      if (!wanted.has(id)) {
        pin.remove();
        this.#pins.delete(id);
      }
    }

    for (const place of places) {
      const pin = this.#pins.get(place.id) ?? this.#createPin(place);
      this.#pins.set(place.id, this.#updatePin(pin, place));
    }
  }

  /** With few places, a center lies under the sites, so that its larger pin hides none. @param {PlaceShape} place */
  #layerOf(place) {
    if (place.id === this.#selected) return LAYERS.selected;
    if (place.kind === 'proposed') return LAYERS.center;
    if (place.kind === 'center') return this.#isCrowded ? LAYERS.center : LAYERS.under;

    const mark = this.#markOf(place.id);
    return mark === 'Open' || mark === 'Overdue' ? LAYERS.needsAttention : LAYERS[place.kind];
  }

  /** @param {PlaceShape[]} pinned */
  #label(pinned) {
    if (pinned.length === 0) return;
    const byImportance = KINDS_BY_IMPORTANCE.flatMap((kind) => pinned.filter((place) => place.kind === kind));
    const elements = byImportance.flatMap((place) => this.#pins.get(place.id)?.getElement() ?? []);
    placeLabels(elements, this.#map.getContainer());
  }

  /**
   * @param {HTMLElement} element
   * @param {PlaceShape} place
   */
  #noteCovered(element, place) {
    const covered = this.#crowd.signUnder(this.#map.latLngToContainerPoint(place.at));
    if (covered) {
      element.dataset.covers = covered;
    } else {
      delete element.dataset.covers;
    }
  }

  /** @param {PlaceShape} place */
  #createPin(place) {
    // The grid beside the map is the way through the places by keyboard.
    const icon = L.divIcon({ className: 'pin', iconSize: [0, 0] });
    const pin = L.marker(place.at, { icon, keyboard: false, autoPan: true });
    pin.on('click', () => this.#server.invokeMethodAsync('Selected', place.id));
    pin.on('dragstart', () => {
      this.#dragged = pin;
    });
    pin.on('dragend', () => {
      this.#dragged = null;
      const { lat, lng } = pin.getLatLng();
      this.#server.invokeMethodAsync('Moved', place.id, lat, lng);
    });
    return pin.addTo(this.#map);
  }

  /**
   * @param {L.Marker} pin
   * @param {PlaceShape} place
   */
  #updatePin(pin, place) {
    const element = pin.getElement();
    if (!element || pin === this.#dragged) return pin;

    const isSelected = place.id === this.#selected;
    pin.options.zIndexOffset = LAYER_DEPTH * this.#layerOf(place);
    pin.setLatLng(place.at);
    if (this.#draggable || place.kind === 'proposed') {
      pin.dragging?.enable();
    } else {
      pin.dragging?.disable();
    }

    element.classList.toggle('selected', isSelected);
    element.classList.toggle('picked', this.#picked.has(place.id));
    element.classList.toggle('seen', this.#isSeen(place.id));
    this.#noteCovered(element, place);
    dressPin(element, place, this.#visits, this.#marks.get(place.id));
    return pin;
  }
}

/** Only a center whose pin does not say which it is. @param {PlaceShape} place */
function needsLabelInCrowd(place) {
  return isCenter(place) && !place.badge;
}
