import { cacheCodeIn } from './code-cache.ts';

cacheCodeIn(import.meta.dirname);
void import('./main.ts');
