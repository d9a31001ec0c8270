// The entry `fapiao-viewer` as bundlers get it.
import list, { lazyTables } from 'assets:viewer';
import { addAssets } from './bundled.js';

export * from '../../index.js';

addAssets(list, lazyTables);
