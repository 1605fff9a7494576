import L from 'leaflet';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json';

/**
 * @typedef {object} Country
 * @property {string} name In the page's language.
 * @property {{ points: L.Point[], box: L.Bounds }[]} rings In the map's pixels at zoom 0.
 */

const topology = /** @type {import('topojson-specification').Topology} */ (/** @type {unknown} */ (atlas));
const regionNames = new Intl.DisplayNames([document.documentElement.lang], { type: 'region', fallback: 'none' });
const { features } = /** @type {GeoJSON.FeatureCollection<GeoJSON.Polygon | GeoJSON.MultiPolygon>} */ (
  feature(topology, topology.objects.countries)
);

/** Natural Earth's countries at 1:50 million. @type {Country[]} */
export const countries = features.map(({ id, properties, geometry }) => {
  const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  return { name: nameOf(id) ?? properties?.name, rings: rings.map(project) };
});

/** @param {string | number | undefined} isoNumber */
function nameOf(isoNumber) {
  const region = isoNumber === undefined ? undefined : new Intl.Locale(`und-${isoNumber}`).region;
  return region && regionNames.of(region);
}

/** Longitudes run on past 180°, so that a ring across that meridian stays in one piece. @param {number[][]} ring */
function project(ring) {
  let last = ring[0][0];
  const points = ring.map(([lon, lat]) => {
    last = lon + 360 * Math.round((last - lon) / 360);
    return L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, last), 0);
  });
  return { points, box: L.bounds(points) };
}
