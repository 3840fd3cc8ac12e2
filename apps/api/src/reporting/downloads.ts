import type { Download } from '../http/download.ts';

export const downloads: Download[] = [];
