// Answers the tests' questions to ESLint, one line of JSON each: a rule's verdict on some code, or else its message ids.
import readline from "node:readline";
import { lint, ruleOf, toProblem } from "./eslint.js";
import { programOf } from "./program.js";

function answer({ id, project, ...question }) {
  if (question.code === undefined) return Object.keys(ruleOf(id).meta.messages ?? {});
  if (project) question.languageOptions.parserOptions.programs = [programOf(question.file, question.code, project)];
  const messages = lint(id, question);
  const refusal = messages.find(message => !message.ruleId);
  return refusal ? { error: refusal.message } : messages.map(toProblem);
}

for await (const line of readline.createInterface({ input: process.stdin })) {
  try {
    console.log(JSON.stringify(answer(JSON.parse(line))));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
}
