/** Imports a package that is installed in this folder, where a file elsewhere would not find it. */
export const importTool = (name) => import(name);
