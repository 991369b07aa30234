// The entry point of the `commitpact` command. The import is dynamic so that the code cache is turned on first.
import { enableCodeCache } from './code-cache.ts';

enableCodeCache(import.meta.dirname);
void import('./main.ts');
