import L from 'leaflet';

import { placeLabels } from './labels.js';
import { dressPin, isCenter } from './pin.js';
import { Signs } from './signs.js';
import { Visits } from './visits.js';

// Labelled pins are page elements. Past this many in view they are too slow and too crowded, and dots take over.
const MOST_PINS = 130;
const MOST_LABELS = 60;
const KINDS_BY_IMPORTANCE = ['proposed', 'center', 'urgent', 'site'];
const Z_OFFSETS = { proposed: 1500, center: -500, urgent: 0, site: 0 };
const SELECTED_Z_OFFSET = 2000;

const RED = '#d23b3b';
const GREY = '#8a94a3';

/** Sites and centers: which drone sees each site and in what order, and who swaps where. */
export class Places {
  /** @type {PlaceShape[]} */
  #shapes = [];
  /** @type {Map<string, L.Marker>} */
  #pins = new Map();
  /** @type {Map<string, L.CircleMarker>} */
  #dots = new Map();
  #visits = new Visits({ routes: [], unserved: [], faded: false });
  /** @type {string | null} */
  #selected = null;
  /** @type {number | null} */
  #minute = null;
  /** @type {L.Marker | null} */
  #dragged = null;
  #draggable = false;
  #dotRenderer;
  /** @type {Map<string, Mark>} */
  #marks = new Map();
  #signs;
  #map;
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   */
  constructor(map, server) {
    this.#map = map;
    this.#server = server;
    map.createPane('dots').style.zIndex = '450';
    this.#dotRenderer = L.canvas({ pane: 'dots', tolerance: 4 });
    this.#signs = new Signs(map, this.#dotRenderer);
    map.on('moveend', () => this.#draw());
  }

  /**
   * @param {PlaceShape[]} shapes
   * @param {boolean} draggable
   */
  show(shapes, draggable) {
    this.#shapes = shapes;
    this.#draggable = draggable;
    this.#draw();
  }

  /** @param {PlanShape} plan */
  showPlan(plan) {
    this.#visits = new Visits(plan);
    this.#draw();
  }

  /** @param {Map<string, Mark>} marks */
  showMarks(marks) {
    this.#marks = marks;
    this.#draw();
  }

  /** @param {string | null} id */
  select(id) {
    const newlySelected = id === this.#selected ? undefined : this.#shapes.find((shape) => shape.id === id);
    this.#selected = id;
    if (newlySelected && !this.#map.getBounds().contains(newlySelected.at)) {
      this.#map.panTo(newlySelected.at, { animate: false });
    }

    this.#draw();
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

  #draw() {
    const view = this.#map.getBounds().pad(0.1);
    const visible = this.#shapes.filter((place) => view.contains(place.at));
    /** @param {PlaceShape} place */
    const isPinned = (place) => visible.length <= MOST_PINS || isCenter(place) || place.id === this.#selected;
    const pinned = visible.filter(isPinned);
    const dotted = visible.filter((place) => !isPinned(place));

    this.#map.getContainer().classList.toggle('crowded', visible.length > MOST_LABELS);
    sync(this.#pins, pinned, (place, pin) => this.#updatePin(pin ?? this.#createPin(place), place));
    sync(this.#dots, dotted, (place, dot) => this.#updateDot(dot ?? this.#createDot(place), place));
    this.#signs.show(dotted, (id) => this.#markOf(id));
    if (visible.length <= MOST_LABELS) this.#label(pinned);
  }

  /** @param {PlaceShape[]} pinned */
  #label(pinned) {
    const byImportance = KINDS_BY_IMPORTANCE.flatMap((kind) => pinned.filter((place) => place.kind === kind));
    const elements = byImportance.flatMap((place) => this.#pins.get(place.id)?.getElement() ?? []);
    placeLabels(elements, this.#map.getContainer());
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
    pin.setLatLng(place.at);
    pin.setZIndexOffset(isSelected ? SELECTED_Z_OFFSET : Z_OFFSETS[place.kind]);
    if (this.#draggable || place.kind === 'proposed') {
      pin.dragging?.enable();
    } else {
      pin.dragging?.disable();
    }

    element.classList.toggle('selected', isSelected);
    element.classList.toggle('seen', this.#isSeen(place.id));
    dressPin(element, place, this.#visits, this.#marks.get(place.id));
    return pin;
  }

  /** @param {PlaceShape} place */
  #createDot(place) {
    const dot = L.circleMarker(place.at, { renderer: this.#dotRenderer, radius: 3, bubblingMouseEvents: false });
    dot.on('click', () => this.#server.invokeMethodAsync('Selected', place.id));
    return dot.addTo(this.#map);
  }

  /**
   * A marked site's dot is unseen under its sign, and only takes the click.
   * @param {L.CircleMarker} dot
   * @param {PlaceShape} place
   */
  #updateDot(dot, place) {
    const isUrgent = place.kind === 'urgent';
    const opacity = this.#markOf(place.id) ? 0 : 1;
    dot.setLatLng(place.at);
    return dot.setStyle({
      fillColor: this.#visits.at(place.id)[0]?.route.color ?? GREY,
      fillOpacity: opacity,
      color: isUrgent ? RED : '#fff',
      weight: isUrgent ? 1.5 : 0.5,
      opacity,
    });
  }
}

/**
 * Makes the layers on the map match the places, keeping those that are already there.
 * @template {L.Layer} T
 * @param {Map<string, T>} layers
 * @param {PlaceShape[]} places
 * @param {(place: PlaceShape, layer?: T) => T} draw
 */
function sync(layers, places, draw) {
  const wanted = new Set(places.map((place) => place.id));
  for (const [id, layer] of layers) {
    if (!wanted.has(id)) {
      layer.remove();
      layers.delete(id);
    }
  }

  for (const place of places) {
    layers.set(place.id, draw(place, layers.get(place.id)));
  }
}
