"use strict";
const refuse = () => require.native("system").refuse("the nodes of the TypeScript compiler");

// As from typescript-eslint's parser without a project. Rules check for the maps before they see that there is no program.
module.exports = () => ({ program: null, esTreeNodeToTSNodeMap: { get: refuse, has: refuse }, tsNodeToESTreeNodeMap: { get: refuse, has: refuse } });
