// Keeps a page alive through lost networks and server restarts, with nothing to click.

const RETRY_MS = 1500;
const SILENCE_MS = 12_000;
let recovering = false;

/** @param {boolean} stale */
function markStale(stale) {
  const banner = document.getElementById('stale');
  if (banner && banner.hidden === stale) {
    banner.querySelector('local-time')?.setAttribute('datetime', new Date().toISOString());
    banner.hidden = !stale;
    document.body.classList.toggle('is-stale', stale);
  }
}

async function serverAnswers() {
  try {
    return (await fetch('/healthz', { cache: 'no-store', signal: AbortSignal.timeout(5000) })).ok;
  } catch {
    return false;
  }
}

/** @param {boolean} mayResume Whether the server might still hold this page's state. */
async function recover(mayResume) {
  markStale(true);
  if (recovering) return;
  recovering = true;
  do {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  } while (!(await serverAnswers()));

  // Reloading only once the server answers: the browser's own error page would never retry.
  if (mayResume && (await Blazor.reconnect().catch(() => false))) {
    recovering = false;
    markStale(false);
  } else if (await serverAnswers()) {
    location.reload();
  } else {
    recovering = false;
    await recover(mayResume);
  }
}

export function connect() {
  const failure = document.getElementById('blazor-error-ui');
  if (failure && location.pathname.endsWith('/wall')) {
    new MutationObserver(() => recover(false)).observe(failure, { attributes: true });
  }

  Blazor.start({
    ssr: { disableDomPreservation: true },
    circuit: {
      configureSignalR: (/** @type {{ withServerTimeout(ms: number): void }} */ builder) =>
        builder.withServerTimeout(SILENCE_MS),
      reconnectionHandler: { onConnectionDown: () => recover(true), onConnectionUp: () => markStale(false) },
    },
  }).catch(() => recover(false));
}
