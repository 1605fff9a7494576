import L from 'leaflet';
import { DRONE_Z_OFFSET, droneIcon } from './routes.js';

/** Where the plan has each drone at a given minute. */
export class Drones {
  /** @type {{ route: RouteShape, marker: L.Marker }[]} */
  #drones = [];
  /** @type {number | null} */
  #minute = null;
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
  }

  /** @param {RouteShape[]} routes */
  show(routes) {
    this.#drones.forEach(({ marker }) => marker.remove());
    this.#drones = routes
      .filter((route) => route.track.length > 0)
      .map((route) => ({
        route,
        marker: L.marker([0, 0], {
          icon: droneIcon('drone-mark', route, route.label),
          interactive: false,
          keyboard: false,
          zIndexOffset: DRONE_Z_OFFSET,
        }),
      }));
    this.showMinute(this.#minute);
  }

  /** @param {number | null} minute */
  showMinute(minute) {
    this.#minute = minute;
    for (const { route, marker } of this.#drones) {
      if (minute === null) marker.remove();
      else marker.setLatLng(positionAt(route.track, minute)).addTo(this.#map);
    }
  }
}

/**
 * @param {RouteShape['track']} track
 * @param {number} minute
 * @returns {LatLon}
 */
export function positionAt(track, minute) {
  const next = track.findIndex((point) => point[2] > minute);
  const to = track.at(next) ?? track[0];
  const from = next > 0 ? track[next - 1] : to;
  const share = next > 0 ? (minute - from[2]) / (to[2] - from[2]) : 0;
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}
