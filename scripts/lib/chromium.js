// Finds the Chromium that the browser tests and benchmarks drive.
import { findProgram } from './process.js';

/** @returns {string | undefined} `CHROMIUM` if it is set, or else the first one installed */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    findProgram(
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    )
  );
}

/** @returns {import('@playwright/test').LaunchOptions} */
export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
}
