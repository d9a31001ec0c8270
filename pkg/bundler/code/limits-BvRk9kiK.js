import { addChunk } from './modules.js';
addChunk('limits-BvRk9kiK.js', function(require,exports,loadChunks){"use strict";
});
