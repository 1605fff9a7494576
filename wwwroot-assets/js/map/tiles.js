import L from 'leaflet';
import { span } from '../dom.js';

/**
 * The readers of offline maps load only when such a map is in use.
 * @param {TileSource} source
 * @returns {Promise<L.Layer>}
 */
export async function tileLayer({ url, attribution, vector, maxZoom }) {
  const options = { attribution: span('', attribution).outerHTML, maxZoom: 19 };

  // Both libraries look for Leaflet as a global.
  Object.assign(window, { L });
  if (vector) {
    return (await import('./vector-tiles.js')).vectorLayer(url, maxZoom, options);
  }

  if (url.includes('.pmtiles')) {
    const { PMTiles, leafletRasterLayer } = await import('pmtiles');
    return leafletRasterLayer(new PMTiles(url), { ...options, maxNativeZoom: maxZoom });
  }

  return L.tileLayer(url, { ...options, maxNativeZoom: maxZoom });
}
