export { color, hsl, lab, rgb } from "d3-color";
