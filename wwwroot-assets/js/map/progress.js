import L from 'leaflet';
import { DRONE_Z_OFFSET, droneIcon } from './routes.js';

const FLOWN_LINE = { color: '#8a94a3', weight: 2, dashArray: '1 5', interactive: false };

/** A mission under way: the legs that are taken as flown, and where its log has each drone. */
export class Progress {
  /** @type {Map<string, { look: string, marker: L.Marker }>} */
  #drones = new Map();
  /** @type {DroneShape[]} */
  #all = [];
  /** @type {{ fresh: string[], parked: string[] }} */
  #real = { fresh: [], parked: [] };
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

  /** @param {RealShape[]} drones */
  giveWayTo(drones) {
    const fresh = drones.filter((drone) => drone.isFresh).map((drone) => drone.id);
    const parked = drones.filter((drone) => !drone.isFlying).map((drone) => drone.id);
    if (JSON.stringify({ fresh, parked }) === JSON.stringify(this.#real)) return;
    this.#real = { fresh, parked };
    this.#draw();
  }

  /** A guess that adds nothing to a real position is left out. A lost drone keeps its mark. @param {DroneShape} drone */
  #isWorthShowing({ id, state }) {
    const agrees = state === 'Parked' && this.#real.parked.includes(id);
    return state === 'Lost' || !(agrees || this.#real.fresh.includes(id));
  }

  #draw() {
    const drones = this.#all.filter((drone) => this.#isWorthShowing(drone));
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
