import L from 'leaflet';
import { span } from '../dom.js';

const LONGEST_CREDIT = 300;

/**
 * The readers of offline maps load only when such a map is in use.
 * @param {TileSource} source
 * @returns {Promise<L.Layer>}
 */
export async function tileLayer({ url, attribution, vector, maxZoom }) {
  const isPmTiles = url.includes('.pmtiles');
  const credit = isPmTiles ? await creditInArchive(url) : attribution;
  const options = { attribution: credit && creditMarkup(credit), maxZoom: 19 };

  // Both libraries look for Leaflet as a global.
  Object.assign(window, { L });
  if (vector) {
    return (await import('./vector-tiles.js')).vectorLayer(url, maxZoom, options);
  }

  if (isPmTiles) {
    const { PMTiles, leafletRasterLayer } = await import('pmtiles');
    return leafletRasterLayer(new PMTiles(url), { ...options, maxNativeZoom: maxZoom });
  }

  return L.tileLayer(url, { ...options, maxNativeZoom: maxZoom });
}

/** An archive's credit may be HTML. Only its words are taken, from a document that runs nothing. @param {string} url */
async function creditInArchive(url) {
  const { PMTiles } = await import('pmtiles');

  // The tiles of an archive with no readable metadata are still worth showing.
  const metadata = await new PMTiles(url).getMetadata().catch(() => null);
  const credit = /** @type {{ attribution?: unknown } | null} */ (metadata)?.attribution;
  if (typeof credit !== 'string') return '';

  const words = new DOMParser().parseFromString(credit, 'text/html').body.textContent ?? '';
  return words.slice(0, LONGEST_CREDIT);
}

/** Plain text, but for the link that OpenStreetMap asks for. @param {string} credit */
function creditMarkup(credit) {
  const line = span('');
  for (const part of credit.split(/(OpenStreetMap)/)) {
    line.append(part === 'OpenStreetMap' ? linkToOpenStreetMap() : part);
  }

  return line.outerHTML;
}

function linkToOpenStreetMap() {
  const link = document.createElement('a');
  link.href = 'https://www.openstreetmap.org/copyright';
  link.target = '_blank';
  link.rel = 'noopener noreferrer';
  link.textContent = 'OpenStreetMap';
  return link;
}
