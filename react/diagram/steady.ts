// Loaded on first use, as the way from this folder to the viewer's animation.
// @ts-types="./glide.d.ts"
export { glideFrom } from "../../viewer/stage/glide.ts";
