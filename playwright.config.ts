import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/lib/chromium.js';
import { findProgram } from './scripts/lib/process.js';

const port = process.env.NHSVM_TEST_PORT ?? '4273';
const baseURL = `http://127.0.0.1:${port}/`;

// Even headless, the full browser builds a window's toolbar for each test, which costs as much as the page.
const shell = process.env.CHROMIUM ? undefined : findProgram('chromium-headless-shell');

export default defineConfig({
  testDir: 'tests/browser',
  // The page itself keeps every core busy.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: { ...launchOptions(), ...(shell && { executablePath: shell }) },
  },
  webServer: { command: `node package/command.js --port ${port}`, url: baseURL },
});
