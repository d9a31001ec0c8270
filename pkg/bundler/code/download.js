import { addChunk } from './modules.js';
addChunk('download.js', function(require,exports,loadChunks){"use strict";const require_download=require("download-dBFllDIT.js");exports.ViewerError=require_download.f,exports.configure=require_download.t,exports.detectHost=require_download.n,exports.download=require_download.r,exports.filenameFrom=require_download.i,exports.planDownload=require_download.a;
});
