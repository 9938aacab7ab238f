#!/usr/bin/env node
// The `nhsvm-explorer` command.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { parseArgs } from 'node:util';
import { site } from './site.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;
const HELP = `Serves NHSVM Explorer to this machine only.

Usage: nhsvm-explorer [--port NUMBER]

  --port     the port; 0 takes any free one (default: ${USUAL_PORT}, or a free one if that is taken)
  --version  print the version
  --help     print this`;

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(`nhsvm-explorer: ${message}`);
  process.exit(2);
}

/** @returns {{ port?: string, help?: boolean, version?: boolean }} */
function readOptions() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean' },
      },
    }).values;
  } catch (error) {
    return refuse(`${/** @type {Error} */ (error).message}\n\n${HELP}`);
  }
}

/** @param {string | undefined} port */
function serve(port) {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    refuse(`--port must be a number from 0 to 65535, not "${port}"`);
  }
  const server = createServer(site());
  server.on('listening', () => {
    const address = /** @type {import('node:net').AddressInfo} */ (server.address());
    console.log(
      `NHSVM Explorer is at http://${address.address}:${address.port}/ (Ctrl+C stops it)`,
    );
  });
  server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code !== 'EADDRINUSE') refuse(error.message);
    if (port !== undefined) refuse(`port ${port} is in use; choose another with --port`);
    server.listen(0, HOST);
  });
  server.listen(Number(port ?? USUAL_PORT), HOST);
}

const { port, help, version } = readOptions();
if (help) {
  console.log(HELP);
} else if (version) {
  console.log(
    JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version,
  );
} else {
  serve(port);
}
