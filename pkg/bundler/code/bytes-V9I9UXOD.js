import { addChunk } from './modules.js';
addChunk('bytes-V9I9UXOD.js', function(require,exports,loadChunks){"use strict";const require_download=require("download-dBFllDIT.js");function bytesOf(_x){return _bytesOf.apply(this,arguments)}function _bytesOf(){return(_bytesOf=require_download.u(function*(file){return new Uint8Array(yield new Response(file).arrayBuffer())})).apply(this,arguments)}Object.defineProperty(exports,"t",{enumerable:!0,get:function(){return bytesOf}});
});
