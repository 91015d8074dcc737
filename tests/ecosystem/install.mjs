// Installs a major version of ESLint with its plugins, and prints the folder.
import { install } from "./packages.mjs";

console.log(install(process.argv[2]));
