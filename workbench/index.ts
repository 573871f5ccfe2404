export { Controls } from "./controls";
export { Host } from "./host";
export { installSeam } from "./seam";
