import L from 'leaflet';

/**
 * A corner that can be dragged.
 * @param {LatLon} at
 * @param {string} className
 * @param {{ onDrag: (at: LatLon) => void, onDrop: (at: LatLon) => void }} handlers
 */
export function cornerHandle(at, className, { onDrag, onDrop }) {
  const icon = L.divIcon({ className, iconSize: [12, 12] });
  const handle = L.marker(at, { icon, draggable: true, keyboard: false });

  /** @returns {LatLon} */
  const place = () => [handle.getLatLng().lat, handle.getLatLng().lng];
  handle.on('drag', () => onDrag(place()));
  handle.on('dragend', () => onDrop(place()));

  // Leaflet passes a click that nothing listens for on to the map, which would drop the selection.
  handle.on('click', L.DomEvent.stopPropagation);
  return handle;
}
