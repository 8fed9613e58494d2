// Draws any tree whose nodes have `children` and `lines`, each line being [style, text].

const FAMILY = "Helvetica, Arial, sans-serif";
const STYLES = {
  plain: {font: `14px ${FAMILY}`, height: 18},
  word: {font: `italic 14px ${FAMILY}`, height: 18},
  note: {font: `11px ${FAMILY}`, height: 14},
  matrix: {font: `11px ${FAMILY}`, height: 14},
};
const PADDING = 4, GAP = 6, BRANCH = 18, MARGIN = 10;
const ruler = document.createElement("canvas").getContext("2d");

function shape(parent, tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  parent?.append(element);
  return element;
}

function textWidth([style, text]) {
  ruler.font = STYLES[style].font;
  return ruler.measureText(text).width;
}

// Sets each node's box. A subtree has a strip to itself, so that the words read from left to right.
function arrange(nodes) {
  for (const node of [...nodes].reverse()) {
    node.width = Math.max(...node.lines.map(textWidth)) + 2 * PADDING;
    node.height = node.lines.reduce((sum, [style]) => sum + STYLES[style].height, 2);
    let edge = 0;
    for (const child of node.children) {
      child.x = edge + child.left;
      edge = child.x + child.right + GAP;
    }
    const middle = node.children.length && (node.children[0].x + node.children.at(-1).x) / 2;
    for (const child of node.children) child.x -= middle;
    node.left = Math.max(node.width / 2, middle);
    node.right = Math.max(node.width / 2, edge - GAP - middle);
  }
  nodes[0].x = MARGIN + nodes[0].left;
  let top = MARGIN;
  for (let level = [nodes[0]]; level.length; level = level.flatMap((node) => node.children)) {
    const floor = top + Math.max(...level.map((node) => node.height));
    for (const node of level) {
      Object.assign(node, {y: top, floor});
      for (const child of node.children) child.x += node.x;
    }
    top = floor + BRANCH;
  }
  return [nodes[0].left + nodes[0].right + 2 * MARGIN, top - BRANCH + MARGIN];
}

// Takes the nodes parents first, and gives each its `element`.
function drawTree(nodes) {
  const [width, height] = arrange(nodes).map(Math.ceil);
  const svg = shape(null, "svg", {viewBox: `0 0 ${width} ${height}`, width, height});
  for (const node of nodes) {
    const {x, y} = node;
    for (const child of node.children) {
      // Branches fan out below the level's tallest label, so that none crosses a neighbour's.
      const d = `M${x} ${y + node.height}V${node.floor}L${child.x} ${child.y}`;
      shape(svg, "path", {d, class: child.dashed ? "dashed" : ""});
    }
    const left = x - node.width / 2;
    node.element = shape(svg, "g", {class: "node", tabindex: 0, role: "button"});
    shape(node.element, "rect", {x: left, y, width: node.width, height: node.height, rx: 4});
    let bottom = y;
    for (const [style, text] of node.lines) {
      bottom += STYLES[style].height;
      const place = {x: style === "matrix" ? left + PADDING : x, y: bottom - 3};
      shape(node.element, "text", {...place, class: style, style: `font: ${STYLES[style].font}`}).append(text);
    }
  }
  return svg;
}
