import L from 'leaflet';
import { span } from '../dom.js';
import { placeLabels } from './labels.js';

// Labelled pins are page elements. Past this many in view they are too slow and too crowded, and dots take over.
const MOST_PINS = 130;
const MOST_LABELS = 60;
const KINDS_BY_IMPORTANCE = ['center', 'urgent', 'site'];

/** Sites and centers: which drone sees each site and in what order, and who swaps where. */
export class Places {
  /** @type {PlaceShape[]} */
  #shapes = [];
  /** @type {Map<string, L.Marker>} */
  #pins = new Map();
  /** @type {Map<string, L.CircleMarker>} */
  #dots = new Map();
  /** @type {Map<string, { route: RouteShape, order: number, doneMinute: number }>} */
  #visits = new Map();
  /** @type {PlanShape} */
  #plan = { routes: [], unserved: [], faded: false };
  /** @type {string | null} */
  #selected = null;
  /** @type {number | null} */
  #minute = null;
  /** @type {L.Marker | null} */
  #dragged = null;
  #draggable = false;
  #dotRenderer;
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
    this.#plan = plan;
    this.#visits = new Map(plan.routes.flatMap((route) => route.visits.map(({ id, doneMinute }, index) => [id, { route, order: index + 1, doneMinute }])));
    this.#draw();
  }

  /** @param {string | null} id */
  select(id) {
    const place = id !== this.#selected && this.#shapes.find((shape) => shape.id === id);
    this.#selected = id;
    if (place && !this.#map.getBounds().contains(place.at)) this.#map.panTo(place.at, { animate: false });
    this.#draw();
  }

  /** @param {number | null} minute */
  showMinute(minute) {
    this.#minute = minute;
    this.#pins.forEach((pin, id) => pin.getElement()?.classList.toggle('seen', this.#isSeen(id)));
  }

  /** @param {string} id */
  #isSeen(id) {
    return this.#minute !== null && (this.#visits.get(id)?.doneMinute ?? Infinity) <= this.#minute;
  }

  #draw() {
    const view = this.#map.getBounds().pad(0.1);
    const visible = this.#shapes.filter((place) => view.contains(place.at));
    const pinned = visible.filter((place) => visible.length <= MOST_PINS || place.kind === 'center' || place.id === this.#selected);
    const isPinned = new Set(pinned);
    this.#map.getContainer().classList.toggle('crowded', visible.length > MOST_LABELS);
    sync(this.#pins, pinned, (place, pin) => this.#pin(place, pin));
    sync(this.#dots, visible.filter((place) => !isPinned.has(place)), (place, dot) => this.#dot(place, dot));
    if (visible.length <= MOST_LABELS) {
      placeLabels(KINDS_BY_IMPORTANCE.flatMap((kind) => pinned.filter((place) => place.kind === kind)).flatMap((place) => this.#pins.get(place.id)?.getElement() ?? []), this.#map.getContainer());
    }
  }

  /**
   * @param {PlaceShape} place
   * @param {L.Marker} [existing]
   */
  #pin(place, existing) {
    // The grid beside the map is the way through the places by keyboard.
    const pin = existing ?? L.marker(place.at, { icon: L.divIcon({ className: 'pin', iconSize: [0, 0] }), keyboard: false, autoPan: true })
      .on('click', () => this.#server.invokeMethodAsync('Selected', place.id))
      .on('dragstart', () => (this.#dragged = pin))
      .on('dragend', () => {
        this.#dragged = null;
        this.#server.invokeMethodAsync('Moved', place.id, pin.getLatLng().lat, pin.getLatLng().lng);
      })
      .addTo(this.#map);
    const element = pin.getElement();
    if (!element || pin === this.#dragged) return pin;

    const visit = this.#visits.get(place.id);
    const unserved = this.#plan.unserved.includes(place.id);
    pin.setLatLng(place.at).setZIndexOffset(place.id === this.#selected ? 2000 : place.kind === 'center' ? -500 : 0);
    pin.dragging?.[this.#draggable ? 'enable' : 'disable']();
    Object.assign(element.dataset, { place: place.id, kind: place.kind, drone: visit?.route.id ?? '' });
    element.title = place.tip;
    element.classList.toggle('selected', place.id === this.#selected);
    element.classList.toggle('unserved', unserved);
    element.classList.toggle('seen', this.#isSeen(place.id));
    element.style.setProperty('--drone', visit?.route.color ?? '');
    element.style.setProperty('--drone-ink', visit?.route.ink ?? '');

    // The parts stay in place, so that a click or drag that spans a live update is not lost.
    if (element.children.length === 0) element.append(span('pin-body'), span('pin-label'), span('pin-swaps'));
    const [body, label, swaps] = element.children;
    const number = /^\d\d?$/.test(place.label) ? place.label : '';
    body.textContent = place.kind === 'center' ? `H${number}` : unserved ? '✕' : String(visit?.order ?? '');
    label.textContent = place.kind === 'center' && number ? body.textContent : place.label;
    swaps.textContent = place.kind === 'center' ? this.#swapsAt(place.id) : '';
    return pin;
  }

  /** @param {string} center */
  #swapsAt(center) {
    const drones = this.#plan.routes.flatMap((route) => route.swaps.filter((id) => id === center).map(() => route.label));
    return drones.length === 0 ? '' : `⇄ ${drones.length <= 3 ? drones.join(' ') : `×${drones.length}`}`;
  }

  /**
   * @param {PlaceShape} place
   * @param {L.CircleMarker} [existing]
   */
  #dot(place, existing) {
    const dot = existing ?? L.circleMarker(place.at, { renderer: this.#dotRenderer, radius: 3, bubblingMouseEvents: false, fillOpacity: 1 })
      .on('click', () => this.#server.invokeMethodAsync('Selected', place.id))
      .addTo(this.#map);
    const urgent = place.kind === 'urgent';
    return dot.setLatLng(place.at).setStyle({ fillColor: this.#visits.get(place.id)?.route.color ?? '#8a94a3', color: urgent ? '#d23b3b' : '#fff', weight: urgent ? 1.5 : 0.5 });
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
  places.forEach((place) => layers.set(place.id, draw(place, layers.get(place.id))));
}
