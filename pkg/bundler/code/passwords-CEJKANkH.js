import { addChunk } from './modules.js';
addChunk('passwords-CEJKANkH.js', function(require,exports,loadChunks){"use strict";const passwords=/* @__PURE__ */ new WeakMap;Object.defineProperty(exports,"t",{enumerable:!0,get:function(){return passwords}});
});
