// Builds the whole explorer as one HTML file that needs no server.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { LICENCES } from './licences.ts';
import { policyTag, withPolicy } from './policy.ts';

const FILE_NAME = 'nhsvm-explorer.html';

export function singleFile(): Plugin[] {
  return [
    {
      // Vite would keep the icon as a file, wherever else the page uses it too.
      name: 'inline-icon',
      transformIndexHtml: {
        order: 'pre',
        handler: (html) =>
          html.replace(
            /(?<=<link rel="icon" href=")\/([^"]*)/,
            (_, file) => `data:image/svg+xml;base64,${readFileSync(file, 'base64')}`,
          ),
      },
    },
    {
      name: 'single-file',
      enforce: 'post',
      config: () => ({
        build: {
          // It stands beside the site, which offers it for download.
          emptyOutDir: false,
          assetsInlineLimit: () => true,
          cssCodeSplit: false,
          modulePreload: false,
          chunkSizeWarningLimit: Infinity,
          rolldownOptions: { output: { codeSplitting: false } },
        },
      }),
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const take = (extension: string): string => {
            const name = Object.keys(bundle).find((file) => file.endsWith(extension));
            if (!name) return this.error(`The bundle has no ${extension} file.`);
            const file = bundle[name];
            delete bundle[name];
            return file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
          };
          const source = page(take('.html'), take('.js'), take('.css'), take(LICENCES));
          const left = Object.keys(bundle);
          if (left.length > 0) this.error(`These files were not inlined: ${left.join(', ')}`);
          this.emitFile({ type: 'asset', fileName: FILE_NAME, source });
        },
      },
    },
  ];
}

function page(html: string, code: string, style: string, licences: string): string {
  // Either would end or derail the script element. They occur only in strings and patterns.
  const script = code.replace(/<(?=\/script|!--)/gi, '\\x3C');
  const tag = policyTag({
    script: hash(script),
    style: hash(style),
    files: 'data:',
  });
  const notices = licences.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return withPolicy(html, tag)
    .replace('</head>', () => `<template id="licences">${notices}</template></head>`)
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
    .replace(/<script[^>]*><\/script>/, () => `<script type="module">${script}</script>`);
}

function hash(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
