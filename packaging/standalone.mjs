// Builds a folder that runs with no .NET, no Node and no network: node packaging/standalone.mjs linux-x64
import { execFileSync } from 'node:child_process';
import { argv, exit } from 'node:process';
import { fileURLToPath } from 'node:url';

const system = argv[2] ?? '';
if (!/^(linux|win|osx)-(x64|arm64)$/.test(system)) {
  console.error('Name the system: linux-x64, linux-arm64, win-x64, win-arm64, osx-x64 or osx-arm64.');
  exit(2);
}

const folder = `artifacts/uavrecon-${system}`;
const options = { cwd: fileURLToPath(new URL('..', import.meta.url)), stdio: /** @type {const} */ ('inherit') };
execFileSync('dotnet', ['publish', 'UavRecon.Web', '-c', 'Release', '-r', system, '--self-contained', '-o', folder, '--nologo', '-v', 'quiet'], options);
console.log(folder);
