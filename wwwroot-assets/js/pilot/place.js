// Fills the position dialog from the phone, for a pilot who stands by the drone.
import { one } from './elements.js';

const patienceMilliseconds = 15_000;

export function listenToPlaceButton() {
  const button = one('#use-phone-place');

  // Browsers give the phone's place only over HTTPS or on loopback.
  button.hidden = !(isSecureContext && 'geolocation' in navigator);
  button.addEventListener('click', () => {
    one('#no-phone-place').hidden = true;
    const options = { enableHighAccuracy: true, timeout: patienceMilliseconds };
    navigator.geolocation.getCurrentPosition(fillIn, () => (one('#no-phone-place').hidden = false), options);
  });
}

/** @param {GeolocationPosition} position */
function fillIn({ coords }) {
  /** @type {HTMLInputElement} */ (one('[name=lat]')).value = coords.latitude.toFixed(6);
  /** @type {HTMLInputElement} */ (one('[name=lon]')).value = coords.longitude.toFixed(6);
}
