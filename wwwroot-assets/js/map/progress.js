import L from 'leaflet';
import { DRONE_Z_OFFSET, droneIcon } from './routes.js';

const FLOWN_LINE = { color: '#8a94a3', weight: 2, dashArray: '1 5', interactive: false };

/** A mission under way: the legs that are taken as flown, and where its log has each drone. */
export class Progress {
  /** @type {Map<string, { look: string, marker: L.Marker }>} */
  #drones = new Map();
  /** @type {DroneShape[]} */
  #all = [];
  /** @type {string[]} */
  #leftOut = [];
  #flown = L.polyline([], FLOWN_LINE);
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#flown.addTo(map);
  }

  /** @param {LatLon[][]} legs */
  showFlown(legs) {
    this.#flown.setLatLngs(legs);
    this.#map.getContainer().dataset.flownLegs = String(legs.length);
  }

  /** @param {DroneShape[]} drones */
  showDrones(drones) {
    this.#all = drones;
    this.#draw();
  }

  /** Drones whose real position is known need no guess. A lost one keeps its mark. @param {string[]} ids */
  leaveOut(ids) {
    if (ids.join() === this.#leftOut.join()) return;
    this.#leftOut = ids;
    this.#draw();
  }

  #draw() {
    const drones = this.#all.filter((drone) => drone.state === 'Lost' || !this.#leftOut.includes(drone.id));
    const before = this.#drones;
    this.#drones = new Map();
    for (const drone of drones) {
      const look = `drone-mark ${drone.state}${drone.isGuess ? ' guess' : ''}`;
      const known = before.get(drone.id);
      if (known?.look === look) {
        known.marker.setLatLng(drone.at);
        before.delete(drone.id);
        this.#drones.set(drone.id, known);
      } else {
        this.#drones.set(drone.id, { look, marker: this.#mark(drone, look) });
      }
    }

    before.forEach(({ marker }) => marker.remove());
  }

  /**
   * @param {DroneShape} drone
   * @param {string} look
   */
  #mark(drone, look) {
    const icon = droneIcon(look, drone, drone.label);
    return L.marker(drone.at, { icon, interactive: false, keyboard: false, zIndexOffset: DRONE_Z_OFFSET }).addTo(
      this.#map,
    );
  }
}
