import path from "node:path";

export const repository = path.join(import.meta.dirname, "../..");

/** Parts of the names of the tests that count. Those on random code reach much and assert little, so they do not. */
export const testsByProject = {
  Core: ["RuleCaseTests", "RuleOptionTests", "RuleSchemaTests", "RuleEdgeTests", "EditGuardTests"],
  Cli: [".Pages."],
};

export const filterFor = names => `Category!=Long&(${names.map(name => `FullyQualifiedName~${name}`).join("|")})`;
