// Draws the PNG that the installers need from the icon's SVG. Run it after changing the SVG.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumPath } from './system-chromium.js';

const FOLDER = join(import.meta.dirname, '..', 'resources', 'icons');
const SIZE = 1024;

const browser = await chromium.launch({ executablePath: chromiumPath() });
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: 6%">${readFileSync(join(FOLDER, 'icon.svg'), 'utf8')}</body>`);
await page.screenshot({ path: join(FOLDER, 'icon.png'), omitBackground: true });
await browser.close();
