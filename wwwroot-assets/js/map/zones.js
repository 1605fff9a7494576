import L from 'leaflet';
import { pageScale, span } from '../dom.js';
import { cornerHandle } from './handles.js';

const LOOK = { color: '#d23b3b', weight: 2, dashArray: '6 4', fillOpacity: 0.16, interactive: false };
const MOST_LABELS = 8;
const MOST_HANDLES = 150;

// In pixels. A smaller zone would vanish under its handles, and among many zones it gets no label.
const SMALLEST_TO_EDIT = 24;
const SMALLEST_TO_LABEL = 40;
const LABEL_ROOM = { across: 150, down: 22 };

/** @typedef {{ zone: ZoneShape, polygon: L.Polygon }} DrawnZone */
/** @typedef {DrawnZone & { pixels: number, middle: L.Point }} ZoneInView */

/** No-fly zones. The largest in view are named, and their corners can be dragged once there is room for them. */
export class Zones {
  /** @type {DrawnZone[]} */
  #zones = [];
  #polygons = L.layerGroup();
  #labels = L.layerGroup();
  #handles = L.layerGroup();
  #isEditable = false;
  #renderer;
  #map;
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   */
  constructor(map, server) {
    this.#map = map;
    this.#server = server;

    // A canvas of their own, so that a new plan does not paint them all again.
    map.createPane('zones').style.zIndex = '350';
    this.#renderer = L.canvas({ pane: 'zones' });
    [this.#polygons, this.#labels, this.#handles].forEach((layer) => layer.addTo(map));
    map.on('moveend', () => this.#decorate());
  }

  get corners() {
    return this.#zones.flatMap(({ zone }) => zone.corners);
  }

  /** @param {ZoneShape[]} zones */
  show(zones) {
    const options = { ...LOOK, renderer: this.#renderer };
    this.#polygons.clearLayers();
    this.#zones = zones.map((zone) => ({ zone, polygon: L.polygon(zone.corners, options).addTo(this.#polygons) }));
    this.#decorate();
  }

  /** @param {boolean} isEditable */
  allowEditing(isEditable) {
    this.#isEditable = isEditable;
    this.#decorate();
  }

  /** Puts every corner where the scenario has it. */
  settle() {
    this.show(this.#zones.map(({ zone }) => zone));
  }

  #decorate() {
    const inView = this.#largestInView();
    this.#label(inView);
    this.#handles.clearLayers();
    if (this.#isEditable) this.#addHandles(inView.filter(({ pixels }) => pixels >= SMALLEST_TO_EDIT));
  }

  /** @returns {ZoneInView[]} */
  #largestInView() {
    const size = this.#map.getSize();
    const view = L.bounds([0, 0], size);
    return this.#zones
      .filter(({ polygon }) => polygon.getBounds().intersects(this.#map.getBounds()))
      .flatMap((drawn) => {
        const corners = drawn.zone.corners.map((corner) => this.#map.latLngToContainerPoint(corner));
        const part = L.PolyUtil.clipPolygon(corners, view);
        if (part.length === 0) return [];
        const box = L.bounds(part);
        return [{ ...drawn, pixels: Math.max(box.getSize().x, box.getSize().y), middle: box.getCenter() }];
      })
      .sort((a, b) => b.pixels - a.pixels);
  }

  /** @param {ZoneInView[]} inView */
  #label(inView) {
    this.#labels.clearLayers();
    if (inView.length === 0) return;

    const scale = pageScale();
    const areFew = inView.length <= MOST_LABELS;
    /** @type {L.Point[]} */
    const taken = [];
    for (const { zone, pixels, middle } of inView) {
      /** @param {L.Point} other */
      const isClear = (other) =>
        Math.abs(other.x - middle.x) > LABEL_ROOM.across * scale ||
        Math.abs(other.y - middle.y) > LABEL_ROOM.down * scale;
      if (taken.length < MOST_LABELS && (areFew || pixels >= SMALLEST_TO_LABEL) && taken.every(isClear)) {
        taken.push(middle);
        const icon = L.divIcon({ className: 'pin', html: span('zone-label', `⊘ ${zone.label}`), iconSize: [0, 0] });
        const options = { icon, interactive: false, keyboard: false, pane: 'shadowPane' };
        L.marker(this.#map.containerPointToLatLng(middle), options).addTo(this.#labels);
      }
    }
  }

  /** @param {ZoneInView[]} inView */
  #addHandles(inView) {
    const view = this.#map.getBounds();
    const corners = inView.flatMap((drawn) =>
      drawn.zone.corners.flatMap((corner, index) => (view.contains(corner) ? [{ drawn, index }] : [])),
    );
    if (corners.length <= MOST_HANDLES) corners.forEach(({ drawn, index }) => this.#addHandle(drawn, index));
  }

  /**
   * @param {DrawnZone} drawn
   * @param {number} index
   */
  #addHandle({ zone, polygon }, index) {
    const handle = cornerHandle(zone.corners[index], 'zone-corner', {
      onDrag: (at) => polygon.setLatLngs(zone.corners.with(index, at)),
      onDrop: (at) => this.#server.invokeMethodAsync('CornerMoved', zone.id, index, ...at),
    });
    handle.options.title = zone.label;
    handle.addTo(this.#handles);
  }
}
