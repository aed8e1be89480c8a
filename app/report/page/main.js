document.documentElement.lang = report.language;
document.title = report.title;

const overview = new Overview();
const main = document.getElementsByTagName("main")[0];
/** @type {ReturnType<typeof pairPage> | null} */
let openPair = null;
let overviewScroll = 0;
main.append(overview.node);

function route() {
  const index = Number(location.hash.match(/^#pair=(\d+)$/)?.[1]);
  if (!openPair) overviewScroll = scrollY;
  openPair?.close();
  openPair?.node.remove();
  openPair = report.pairs[index] ? pairPage(index, overview.order) : null;
  overview.node.hidden = Boolean(openPair);
  if (openPair) main.append(openPair.node);
  scrollTo(0, openPair ? 0 : overviewScroll);
}

addEventListener("hashchange", route);
addEventListener("keydown", (event) => {
  const id = { ArrowLeft: "previous", ArrowRight: "next", Escape: "overview" }[event.key];
  if (id && !event.altKey && !(event.target instanceof Element && event.target.matches("input, select")))
    document.getElementById(id)?.click();
});
route();
