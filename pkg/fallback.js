(function () {
    var MARK = "data-pdf-viewer-link";
    var LABEL = "".concat(String.fromCharCode(19979, 36733), " / Download");
    function addLink(viewer) {
        var link = viewer.querySelector("a");
        if (link && !link.hasAttribute(MARK))
            return;
        var address = !/download/i.test(viewer.getAttribute("deny") || "") && /^\s*$|download/i.test(viewer.getAttribute("toolbar") || "") && (viewer.getAttribute("public-url") || viewer.getAttribute("src"));
        var probe = document.createElement("a");
        probe.href = address || "";
        if (!address || !/^https?:/.test(probe.href))
            return void (link && viewer.removeChild(link));
        if (!link) {
            link = viewer.appendChild(probe);
            link.setAttribute(MARK, "");
            link.appendChild(document.createTextNode(viewer.getAttribute("filename") || LABEL));
        }
        link.href = address;
    }
    function addLinks() {
        var viewers = document.getElementsByTagName("pdf-viewer");
        for (var at = 0; at < viewers.length; at++)
            addLink(viewers[at]);
    }
    addLinks();
    document.addEventListener("DOMContentLoaded", addLinks);
    if (typeof MutationObserver !== "undefined")
        new MutationObserver(addLinks).observe(document.documentElement, {
            childList: true,
            subtree: true,
            attributes: true,
            attributeFilter: [
                "src",
                "public-url",
                "toolbar",
                "deny"
            ]
        });
})();
