// What Graphviz's attributes are: the one table behind the types and `check`.
// The facts are from Graphviz's attribute reference and source. After a change
// here, run `deno run -A tools/attributes.ts`.

/**
 * A row: name | where | values | default | description.
 *
 * Where: G root graph, C cluster, S any subgraph, N node, E edge.
 * Values: alternatives, each a kind from tools/attributes.ts or a 'word.
 * A number's minimum follows its kind: `double>=0`.
 */
export const ATTRIBUTES = `
Damping | G | double>=0 | 0.99 | The share of its motion that a node keeps from one step to the next (neato).
K | GC | double>=0 | 0.3 | The edge length that the springs aim for, in inches (fdp, sfdp).
TBbalance | G | 'min 'max ' | | Pushes nodes that could sit on several ranks to the first or the last (dot).
URL | GCNE | string | | Where a click leads, in SVG, PostScript and image maps.
area | CN | double>0 | 1 | How much of the map it takes, relative to the others (patchwork).
arrowhead | E | arrow | normal | The mark at the head end, drawn when \`dir\` is forward or both.
arrowsize | E | double>=0 | 1 | Scales the arrow marks.
arrowtail | E | arrow | normal | The mark at the tail end, drawn when \`dir\` is back or both.
aspect | G | double>0 | | The width over the height that the drawing should have (layered).
background | G | string | | Xdot drawing commands to paint under the graph. Graphviz reads them from \`_background\`.
bb | G | points | | The drawing's bounding box in points, filled in by layout.
beautify | G | bool | false | Fans leaves out evenly around their parent (sfdp).
bgcolor | GC | colors | | The colour behind the drawing or cluster; two colours make a gradient.
center | G | bool | false | Puts the drawing in the middle of the page.
charset | G | string | UTF-8 | The encoding of the DOT file.
class | GCNE | string | | CSS classes for the SVG element, separated by spaces.
cluster | CS | bool | false | Makes a subgraph a cluster, whatever its name.
clusterrank | G | 'local 'global 'none | local | Whether clusters get their own layout and box; only local gives them one (dot).
color | CNE | colors | black | The colour of lines, and of the fill when \`fillcolor\` is unset.
colorscheme | GCNE | string | x11 | The palette in which colour names are looked up, such as svg or blues9.
comment | GNE | string | | A note copied into the output file, and not drawn.
compound | G | bool | false | Lets \`lhead\` and \`ltail\` end edges at clusters (dot).
concentrate | G | bool | false | Merges edges that run side by side.
constraint | E | bool | true | Whether the edge has a say in ranking its ends (dot).
decorate | E | bool | false | Ties the label to its edge with a line.
defaultdist | G | double>0 | from the graph's size | The distance between nodes that no path joins (neato).
dim | G | int>=2 | 2 | How many dimensions the layout is computed in (neato, fdp, sfdp).
dimen | G | int>=2 | 2 | How many dimensions the output has (neato, fdp, sfdp).
dir | E | 'forward 'back 'both 'none | forward in a digraph, none in a graph | Which ends get an arrow mark.
diredgeconstraints | G | bool 'hier | false | Makes edges point down, when \`mode\` is ipsep (neato).
distortion | N | double>=-100 | 0 | Widens a polygon's top, or when negative its bottom.
dpi | G | double | 96 | Pixels to the inch, in bitmaps and SVG.
edgeURL | E | string | | Where a click on the edge's line leads.
edgehref | E | string | | Another name for \`edgeURL\`.
edgetarget | E | string | | The browser window for \`edgeURL\`.
edgetooltip | E | string | | The hover text of the edge's line.
epsilon | G | double | by mode | The change in energy below which the solver stops (neato).
esep | G | point | +3 | The room left around nodes when routing curved edges, in points.
fillcolor | CNE | colors | lightgrey for nodes, black for clusters | The inside colour when \`style\` has filled; on an edge, that of its arrow marks.
fixedsize | N | bool 'shape | false | Holds the node to \`width\` and \`height\`, however large its label.
fontcolor | GCNE | color | black | The colour of text.
fontname | GCNE | string | Times-Roman | The typeface of text.
fontnames | G | 'svg 'ps 'gd ' | | How standard fonts are named in SVG.
fontpath | G | string | the system's | The folders that hold fonts for bitmaps.
fontsize | GCNE | double>=1 | 14 | The size of text, in points.
forcelabels | G | bool | true | Draws every \`xlabel\`, even where it overlaps something.
gradientangle | GCN | int>=0 | 0 | The direction of a gradient fill, in degrees.
group | N | scalar | | Edges between nodes of one group are kept straight (dot).
headURL | E | string | | Where a click on the head label leads.
head_lp | E | point | | The centre of the head label in points, filled in by layout.
headclip | E | bool | true | Stops the edge at its head's outline, short of the centre.
headhref | E | string | | Another name for \`headURL\`.
headlabel | E | label | | Text beside the head end.
headport | E | port | center | Where the edge meets its head: a port, a compass point, or port:compass.
headtarget | E | string | | The browser window for \`headURL\`.
headtooltip | E | string | | The hover text of the head label.
height | N | double>=0.02 | 0.5 | The least height, in inches.
href | GCNE | string | | Another name for \`URL\`.
id | GCNE | string | | The id of the element in SVG and image maps.
image | N | string | | The file of a picture to show inside the node.
imagepath | G | string | | The folders that hold image files.
imagepos | N | 'tl 'tc 'tr 'ml 'mc 'mr 'bl 'bc 'br | mc | Where the image sits in a node that is larger.
imagescale | N | bool 'width 'height 'both | false | How the image stretches to fill the node.
inputscale | G | double | | How many units of \`pos\` make an inch (neato, fdp).
label | GCNE | label | the id for a node, otherwise none | The text that is drawn. See \`text\`, \`html\` and \`record\`.
labelURL | E | string | | Where a click on the label leads.
label_scheme | G | int>=0 | 0 | How nodes that stand for edge labels are placed, from 0 to 3 (sfdp).
labelangle | E | double>=-180 | -25 | The angle between the edge and its head or tail label, in degrees.
labeldistance | E | double>=0 | 1 | Scales how far head and tail labels sit from their ends.
labelfloat | E | bool | false | Lets the label lie over other edges, to save room.
labelfontcolor | E | color | black | The colour of head and tail labels.
labelfontname | E | string | Times-Roman | The typeface of head and tail labels.
labelfontsize | E | double>=1 | 14 | The size of head and tail labels, in points.
labelhref | E | string | | Another name for \`labelURL\`.
labeljust | GC | 'l 'c 'r 'left 'center 'right | c | Puts the label left, centre or right.
labelloc | GCN | 't 'c 'b 'top 'center 'bottom | b for graphs, t for clusters, c for nodes | Puts the label at the top, centre or bottom.
labeltarget | E | string | | The browser window for \`labelURL\`.
labeltooltip | E | string | | The hover text of the label.
landscape | G | bool | false | Turns the drawing on its side.
layer | CNE | scalar | | The layers on which it appears.
layerlistsep | G | string | , | The characters that separate ranges in \`layer\`.
layers | G | string | | The names of the layers, in order.
layerselect | G | scalar | | The layers to output.
layersep | G | string | colon, tab and space | The characters that separate names in \`layers\`.
layout | G | layout | dot | The layout engine. It wins over the one that the renderer was given.
len | E | double | 1 for neato, 0.3 for fdp | The length that the edge aims for, in inches (neato, fdp).
levels | G | int>=0 | no limit | How many times the graph may be coarsened (sfdp).
levelsgap | G | double | 0 | The least gap between levels, when \`mode\` is hier or ipsep (neato).
lhead | E | string | | The cluster at whose border the head stops. Needs \`compound\` (dot).
lheight | GC | double | | The label's height in inches, filled in by layout.
linelength | G | int>=60 | 128 | Where lines wrap in DOT output; 0 for nowhere.
lp | GCE | point | | The centre of the label in points, filled in by layout.
ltail | E | string | | The cluster at whose border the tail stops. Needs \`compound\` (dot).
lwidth | GC | double | | The label's width in inches, filled in by layout.
margin | GCN | point | by output format | Room around a drawing or a node's label, in inches; inside a cluster, in points.
maxiter | G | int | by mode | The most steps that the solver takes (neato, fdp).
mclimit | G | double | 1 | Scales the effort spent on removing crossings (dot).
mindist | G | double>=0 | 1 | The least gap between nodes, in inches (circo).
minlen | E | int>=0 | 1 | The fewest ranks that the edge spans (dot).
mode | G | 'major 'KK 'sgd 'hier 'ipsep 'spring 'maxent | major | The solver (neato, sfdp).
model | G | 'shortpath 'circuit 'subset 'mds | shortpath | How the distance between two nodes is estimated (neato).
newrank | G | bool | false | Ranks all nodes in one pass, so that \`rank\` works across clusters (dot).
nodesep | G | double>=0.02 | 0.25 | The least gap between neighbours on a rank, in inches.
nojustify | GCNE | bool | false | Aligns a label's lines to each other, and not to the shape around them.
normalize | G | double bool | false | Turns the layout so that its first edge lies at this angle (not dot).
notranslate | G | bool | false | Keeps the layout's own origin (neato).
nslimit | G | double | | Caps the steps spent on placing nodes, as a multiple of their number (dot).
nslimit1 | G | double | | Caps the steps spent on ranking nodes, as a multiple of their number (dot).
oneblock | G | bool | false | Puts all nodes on one circle (circo).
ordering | GN | 'in 'out ' | | Keeps incoming or outgoing edges in the order in which they were written (dot).
orientation | GN | double string | 0 | Turns a polygon by this many degrees; on a graph, landscape turns the drawing.
outputorder | G | 'breadthfirst 'nodesfirst 'edgesfirst | breadthfirst | What is painted first, and so lies underneath.
overlap | G | bool 'scale 'scalexy 'prism 'voronoi 'compress 'vpsc 'ipsep 'ortho 'orthoxy 'orthoyx 'portho 'porthoxy 'porthoyx string | true | Whether nodes may overlap, or the method that parts them (not dot).
overlap_scaling | G | double>=-1e10 | -4 | Scales the layout before prism parts its nodes; when negative, by the mean label size.
overlap_shrink | G | bool | true | Tightens the layout after prism has parted its nodes.
pack | G | bool int | false | Lays out unconnected parts alone and packs them; a number is the gap in points.
packmode | G | 'node 'clust 'graph 'array string | node | How unconnected parts are fitted together.
pad | G | point | 0.0555 | Extra canvas around the drawing, in inches.
page | G | point | | The size of a page in inches, for formats that have pages.
pagedir | G | 'BL 'BR 'TL 'TR 'RB 'RT 'LB 'LT | BL | The order in which pages are written.
pencolor | C | color | black | The colour of the border.
penwidth | CNE | double>=0 | 1 | The thickness of lines, in points.
peripheries | CN | int>=0 | by shape; 1 for clusters | How many outlines are drawn.
pin | N | bool | false | Holds the node at its \`pos\` (neato, fdp).
pos | NE | points | | A node's place as x,y, with ! to pin it; an edge's control points.
quadtree | G | bool 'normal 'fast 'none '2 | normal | How the forces of distant nodes are approximated (sfdp).
quantum | G | double>=0 | 0 | Rounds node sizes up to a multiple of this many inches.
rank | S | 'same 'min 'source 'max 'sink | | Puts the subgraph's nodes on one rank: any, the first or the last (dot).
rankdir | GC | 'TB 'LR 'BT 'RL | TB | The direction in which ranks follow each other (dot); under layered a cluster may have its own.
ranksep | G | double>=0.02 ranksep | 0.5 for dot, 1 for twopi | The gap between ranks in inches, with "equally" to space them alike (dot, twopi).
ratio | G | double 'fill 'compress 'expand 'auto | | The drawing's height over its width, or how it is fitted to \`size\`.
rects | N | points | | The boxes of a record's fields in points, filled in by layout.
regular | N | bool | false | Gives a polygon equal sides and angles.
remincross | G | bool | true | Makes a second pass against crossings when there are clusters (dot).
repulsiveforce | G | double>=0 | 1 | How hard nodes push each other away (sfdp).
resolution | G | double | 96 | Another name for \`dpi\`.
root | GN | bool scalar | | The node at the centre: its id on a graph, true on a node (twopi, circo).
rotate | G | int | 0 | 90 turns the drawing on its side.
rotation | G | double | 0 | Turns the layout anticlockwise, in degrees (sfdp).
samehead | E | scalar | | Edges with the same value meet their head at one point (dot).
sametail | E | scalar | | Edges with the same value leave their tail at one point (dot).
samplepoints | N | int | 8; 20 for overlaps and image maps | How many corners stand in for a round outline.
scale | G | point | | Stretches the finished layout (neato, twopi).
searchsize | G | int | 30 | How many edges each step of ranking considers (dot).
sep | G | point | +4 | The room left around nodes when removing overlaps, in points (not dot).
shape | N | shape | ellipse | The node's outline.
shapefile | N | string | | The file of a custom shape. \`image\` replaces it.
showboxes | GNE | int>=0 | 0 | Shows the boxes that guide edges, in PostScript (dot).
sides | N | int>=0 | 4 | How many sides a polygon has.
size | G | point | | The drawing's greatest width,height in inches; with !, it also grows to fit.
skew | N | double>=-100 | 0 | Leans a polygon to the right, or when negative to the left.
smoothing | G | 'none 'avg_dist 'graph_dist 'power_dist 'rng 'spring 'triangle | none | A last pass that evens out the nodes (sfdp).
sortv | GCN | int>=0 | 0 | Its place in the order when \`packmode\` sorts.
splines | G | bool 'none 'line 'polyline 'curved 'ortho 'spline 'compound ' | spline for dot, otherwise line | How edges are routed.
start | G | int 'regular 'self 'random string | | The first placement of nodes, or a seed for a random one (neato, fdp, sfdp).
style | GCNE | style | | How lines and fills look. Join several with commas.
stylesheet | G | string | | The address of a style sheet for the SVG.
tailURL | E | string | | Where a click on the tail label leads.
tail_lp | E | point | | The centre of the tail label in points, filled in by layout.
tailclip | E | bool | true | Starts the edge at its tail's outline, and not at the centre.
tailhref | E | string | | Another name for \`tailURL\`.
taillabel | E | label | | Text beside the tail end.
tailport | E | port | center | Where the edge leaves its tail: a port, a compass point, or port:compass.
tailtarget | E | string | | The browser window for \`tailURL\`.
tailtooltip | E | string | | The hover text of the tail label.
target | GCNE | string | | The browser window for \`URL\`, such as _blank.
tooltip | GCNE | string | | The hover text, in SVG and image maps.
truecolor | G | bool | | Gives bitmaps full colour in place of a palette.
vertices | N | points | | The corners of the node's outline in inches, filled in by layout.
viewport | G | string | | Crops the drawing: width,height,zoom, then a centre as x,y or a node.
voro_margin | G | double>=0 | 0.05 | The room added around the layout for Voronoi overlap removal (not dot).
weight | E | double>=0 | 1 | How much it matters that the edge is short and straight. Whole numbers for dot.
width | N | double>=0.01 | 0.75 | The least width, in inches.
xdotversion | G | scalar | the newest | The version of the xdot format to write.
xlabel | NE | label | | Text placed outside, after layout.
xlp | NE | point | | The centre of the \`xlabel\` in points, filled in by layout.
z | N | double | 0 | The node's third coordinate. \`pos\` replaces it.
`;

/** Rows for names that Graphviz reads, though its reference has no page. */
export const UNLISTED = `
_background | G | string | | Xdot drawing commands to paint under the graph.
key | E | scalar | | Names the edge. A second edge with the same ends and key adds to the first.
look | G | 'classic 'clean | classic | The defaults that dotloom draws with. Graphviz itself ignores it.
radius | E | double>=0 | 0 | Rounds the corners of an ortho edge, in points. Recent Graphviz only.
`;

/** The closed lists of words. */
export const WORDS = {
  shapes: `box polygon ellipse oval circle point egg triangle none plaintext
    plain diamond trapezium parallelogram house pentagon hexagon septagon
    octagon note tab folder box3d component cylinder rect rectangle square
    doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse
    underline Mdiamond Msquare Mcircle promoter cds terminator utr insulator
    ribosite rnastab proteasesite proteinstab primersite restrictionsite
    fivepoverhang threepoverhang noverhang assembly signature rpromoter larrow
    rarrow lpromoter record Mrecord epsf star`,
  arrows: "normal inv dot box diamond crow vee tee curve icurve none",
  oldArrows: "empty invempty open halfopen ediamond",
  lineStyles: "solid dashed dotted bold invis",
  nodeStyles: "filled rounded diagonals striped wedged radial",
  edgeStyles: "tapered",
  compass: "n ne e se s sw w nw c _",
  layouts:
    "dot neato fdp sfdp circo twopi osage patchwork nop nop1 nop2 layered auto",
  // These also come in four shades: `red1` to `red4`.
  shadedColors: `antiquewhite aquamarine azure bisque blue brown burlywood
    cadetblue chartreuse chocolate coral cornsilk cyan darkgoldenrod
    darkolivegreen darkorange darkorchid darkseagreen darkslategray deeppink
    deepskyblue dodgerblue firebrick gold goldenrod green honeydew hotpink
    indianred ivory khaki lavenderblush lemonchiffon lightblue lightcyan
    lightgoldenrod lightpink lightsalmon lightskyblue lightsteelblue lightyellow
    magenta maroon mediumorchid mediumpurple mistyrose navajowhite olivedrab
    orange orangered orchid palegreen paleturquoise palevioletred peachpuff pink
    plum purple red rosybrown royalblue salmon seagreen seashell sienna skyblue
    slateblue slategray snow springgreen steelblue tan thistle tomato turquoise
    violetred wheat yellow`,
  colors: `aliceblue aqua beige black blanchedalmond blueviolet cornflowerblue
    crimson darkblue darkcyan darkgray darkgreen darkgrey darkkhaki darkmagenta
    darkred darksalmon darkslateblue darkslategrey darkturquoise darkviolet
    dimgray dimgrey floralwhite forestgreen fuchsia gainsboro ghostwhite gray
    greenyellow grey indigo invis lavender lawngreen lightcoral
    lightgoldenrodyellow lightgray lightgreen lightgrey lightseagreen
    lightslateblue lightslategray lightslategrey lime limegreen linen
    mediumaquamarine mediumblue mediumseagreen mediumslateblue mediumspringgreen
    mediumturquoise mediumvioletred midnightblue mintcream moccasin navy
    navyblue none oldlace olive palegoldenrod papayawhip peru powderblue
    rebeccapurple saddlebrown sandybrown silver slategrey teal transparent
    violet webgray webgreen webgrey webmaroon webpurple white whitesmoke x11gray
    x11green x11grey x11maroon x11purple yellowgreen`,
  // Brewer's palettes, each at its largest size. The smallest is 3.
  palettes: `accent8 blues9 brbg11 bugn9 bupu9 dark28 gnbu9 greens9 greys9
    oranges9 orrd9 paired12 pastel19 pastel28 piyg11 prgn11 pubu9 pubugn9 puor11
    purd9 purples9 rdbu11 rdgy11 rdpu9 rdylbu11 rdylgn11 reds9 set19 set28
    set312 spectral11 ylgn9 ylgnbu9 ylorbr9 ylorrd9`,
};
