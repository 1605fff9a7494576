import { CenteredTextSymbolizer, GeomType, LineSymbolizer, PolygonSymbolizer, leafletLayer } from 'protomaps-leaflet';

/**
 * A quiet base map. The layer names cover the Protomaps, OpenMapTiles and Shortbread schemas.
 * @param {string} url
 * @param {number} maxDataZoom
 * @param {{ attribution: string, maxZoom: number }} options
 * @returns {L.Layer}
 */
export function vectorLayer(url, maxDataZoom, options) {
  /** @type {(layers: string[], fill: string) => import('protomaps-leaflet').PaintRule[]} */
  const areas = (layers, fill) =>
    layers.map((dataLayer) => ({
      dataLayer,
      symbolizer: new PolygonSymbolizer({ fill }),
      filter: (_zoom, feature) => feature.geomType === GeomType.Polygon,
    }));
  /** @type {(layers: string[], color: string) => import('protomaps-leaflet').PaintRule[]} */
  const lines = (layers, color) =>
    layers.map((dataLayer) => ({ dataLayer, symbolizer: new LineSymbolizer({ color, width: 1.2 }) }));

  const layer = leafletLayer({
    ...options,
    url,
    maxDataZoom,
    paintRules: [
      ...areas(['earth'], '#f2f0eb'),
      ...areas(['landcover', 'landuse', 'land', 'park'], '#e2e9dc'),
      ...areas(['water', 'water_polygons', 'ocean'], '#a9cdea'),
      ...lines(['waterway', 'water_lines'], '#a9cdea'),
      ...areas(['building', 'buildings'], '#d6d2ca'),
      ...lines(['roads', 'transportation', 'streets'], '#b5b0a6'),
    ],
    labelRules: ['places', 'place', 'place_labels'].map((dataLayer) => ({
      dataLayer,
      symbolizer: new CenteredTextSymbolizer({ fill: '#555', stroke: '#fff', width: 2, font: '12px sans-serif' }),
    })),
  });

  // The library would put its own credit in the place of an empty one.
  layer.options.attribution = options.attribution;
  return /** @type {L.Layer} */ (/** @type {unknown} */ (layer));
}
