import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const outdir = '../UavRecon.Web/wwwroot/assets';
const common = { outdir, bundle: true, format: 'esm', minify: true, logLevel: 'warning' };

rmSync(outdir, { recursive: true, force: true });
await build({
  ...common,
  entryPoints: { app: 'js/app.js', theme: 'js/theme.js', styles: 'css/app.css' },
  splitting: true,
  loader: { '.png': 'dataurl' },
});

// Not split: the service worker keeps these files by name, and would lack a shared chunk.
await build({
  ...common,
  entryPoints: { pilot: 'js/pilot/page.js', 'pilot-worker': 'js/pilot/worker.js', 'pilot-styles': 'css/pilot.css' },
});
