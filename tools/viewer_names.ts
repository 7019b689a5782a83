// The names of properties that the page's script may shorten. A name belongs here
// only if the script alone writes and reads it, and never as text. So none is:
// - a key of the facts, or of the detail of an event;
// - a name of the DOM, or an attribute of HTML, SVG or Graphviz;
// - a key that is put together, such as `${end}Port`, or looked up by users' data.
// A name that is missing costs a few bytes, and nothing else.
const NAMES = `
above across act addChief addNode addPoints addSection addressOf adjacency aim
amount apart approach arcs areGuesses arrangement arrows askForEnd atlas avoid
badges bands below beside block blocks bounds boxOf boxes byId camera canRedraw
captionOf centers chief chips choose clustered compass complain configure
contour corners cost counts cover curve curves degree degreeOf degrees depth
depthWith depths dims downstream drawn earlier edgeBetween edgeOf edgesOf
edgesep effort element endOf ends enterPanel equally exhibit exhibitOf expect
extend extents facts feedback fences figures findNodes finder firstOf
firstSegment firstSide flats flow folders follow fragmentFor frameLine frameOf
frames fromPage gain gallery gate gates gathers gaveUp given glance glide glued
goTo greatest ground groupOf groups handles hasCorners hasDetours hasLabels
hasLost hasOverview hasOwnGroups hasRanksep headTip heights hide hint hold holds
home homes hover hubs idOf implies inForest inUpheaval incoming insertAfter
inside isAtOnce isBold isClose isCountKnown isCounted isDark isEllipse isEngaged
isFitted isFolded isForLabels isGroup isGrouped isHeavy isKept isKnown isLarge
isLit isObeying isOld isOpen isPhone isRestyled isRun isSame isSetBack isShown
isSideways isSlow isStill isTaut isTiny isTouched isUpheaval isWhole isWide
items joins keepsLook kept kinds knots known labelOf lane largest later
layerCount layers leaders leading leafOf lean least leave leaving letter level
levelOf levels links lists locate loops lost makeRoom markup maxNodes members
menders missing most moveBlock moved nameOf neighboursOf nodesOf noteSize notice
numberOf numbers ofEdge ofLabel ofNode onFold onMove onScale onSelect onStage
orient other others outer outgoing outlineAt ownPort packed paint paints panBy
parentOf parents partAt parts partsOf pathOf pathTo paths patience penalty pick
picture piece pieces pivot pixel place placeOf placeOfNode placed placement plan
plane point pointOf positionOf posts previous problem project radius reach
reachOf recount refresh regroup relink remember rescale restore reveal rise room
roomFor rowAt runs scene segmentOf selection separate settings settle settled
shapes share shared showSigns shows side sides siftBlock siftCluster sight signs
sketch slots solve spacing spot spotOf stage stagger stands startOfEdge starts
steps strays suits sumBelow tailTip take targets textSize texts thickness tidy
ties tiesOf tightSpacing titles toPage toScreen toSvg toggled touched treeFor
trunks turn uncover under unit unplace upstream usable users uses variable
variables walks wall walls ways waysFrom weights wholePage within worst zoomBy
`.trim().split(/\s+/);

/** Matches those names, apart from any that `script` also has as a string. */
export function internalNames(script: string): RegExp {
  const quoted = new Set(script.match(/(?<=["'`])\w+(?=["'`])/g));
  return new RegExp(`^(${NAMES.filter((it) => !quoted.has(it)).join("|")})$`);
}
