// Frameworks' starters, each made by its own generator. `packages` pins those of its dependencies that linting loads.
// A starter is clean as generated, so `files` adds faults for its rules to find.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { installInto, root, unpack } from "./packages.mjs";

const generators = {
  "@angular-devkit/schematics-cli": "22.3.0",
  "@angular-eslint/schematics": "22.8.0",
  "@schematics/angular": "22.3.1",
  "create-next-app": "16.4.3",
  "create-vite": "9.4.1",
  "create-vue": "3.24.0",
  "sv": "0.17.1",
};

const generatorHome = () => installInto(path.join(root, "generators"), generators);

function run(home, cwd, command) {
  const [name, ...args] = command.split(" ");
  const env = { ...process.env, CI: "1", NEXT_TELEMETRY_DISABLED: "1" };
  execFileSync(process.execPath, [path.join(home, "node_modules/.bin", name), ...args], { cwd, env, stdio: "pipe" });
}

/** Runs commands of which the first makes the folder "project", and the others work in it. */
const generatedBy = (first, ...others) => folder => {
  // Angular's generator finds its schematics in a node_modules above.
  const scratch = fs.mkdtempSync(path.join(generatorHome(), "out-"));
  run(generatorHome(), scratch, first);
  for (const command of others) run(generatorHome(), path.join(scratch, "project"), command);
  fs.renameSync(path.join(scratch, "project"), folder);
  fs.rmdirSync(scratch);
};

const component = `import { useEffect, useRef, useState } from "react";

export const helper = () => 1;

export function Dice({ sides, items }) {
  const [count, setCount] = useState(0);
  const last = useRef(0);
  const unused = 1;
  if (sides > 6) useEffect(() => {});
  useEffect(() => {
    document.title = sides + count;
  }, []);
  return <a href="#" onClick={() => setCount(last.current)}><img src="/a.png" />{items.map(item => <i>{item}</i>)}</a>;
}

export function Roll({ settings }) {
  const [value, setValue] = useState(0);
  const last = useRef(0);
  useEffect(() => {
    setValue(1);
  }, []);
  settings.seen = true;
  const Face = () => <b>{value}</b>;
  return <p title={last.current}><Face />{Math.random()}</p>;
}
`;

const eslint10 = { "@eslint/js": "10.0.1", "eslint": "10.17.0" };
const typeScript = { "typescript": "6.0.3", "typescript-eslint": "8.77.0" };
const viteReact = {
  ...eslint10,
  "eslint-plugin-react-hooks": "7.1.1",
  "eslint-plugin-react-refresh": "0.5.8",
  "globals": "17.15.0",
};

export default [
  {
    name: "Vite, React",
    generate: generatedBy("create-vite project --template react --eslint --no-interactive --no-immediate"),
    packages: viteReact,
    files: { "src/Dice.jsx": component },
  },
  {
    name: "Vite, React and TypeScript",
    generate: generatedBy("create-vite project --template react-ts --eslint --no-interactive --no-immediate"),
    packages: { ...viteReact, ...typeScript },
    files: { "src/Dice.tsx": `${component}export let loose: any;\n` },
  },
  {
    name: "Angular",
    generate: generatedBy(
      "schematics @schematics/angular:ng-new --name=project --version=22.3.1 --skip-install --skip-git --no-interactive",
      "schematics @angular-eslint/schematics:ng-add --skip-install --no-interactive",
    ),
    packages: { ...eslint10, ...typeScript, "angular-eslint": "22.8.0" },
    files: {
      "src/app/card.html": `<img src="a.png">\n<p (click)="open()" *ngIf="a == b">Open</p>\n<input ([ngModel])="name">\n`,
      "src/app/card.ts": `import { Component, EventEmitter, Input, Output } from "@angular/core";
        @Component({ selector: "card", template: \`<button></button>\` })
        export class Card {
          @Input("title") name: any;
          @Output() click = new EventEmitter();
          ngOnInit() {}
        }`,
    },
  },
  {
    name: "Vue",
    generate: generatedBy("create-vue project --ts --eslint --router"),
    packages: {
      ...eslint10,
      ...typeScript,
      "@vue/eslint-config-typescript": "14.9.0",
      "eslint-plugin-oxlint": "1.82.0",
      "eslint-plugin-vue": "10.11.1",
      "jiti": "2.7.0",
      "vue": "3.5.48",
      "vue-eslint-parser": "10.5.1",
    },
    files: {
      "src/components/Card.vue": `<script setup lang="ts">
        import { computed, ref } from "vue";
        const props = defineProps<{ items: any[] }>();
        const count = ref(0);
        const doubled = computed(() => { props.items.push(count + 1); });
        </script>
        <template><p v-for="item in items" v-if="doubled">{{ count }}</p></template>`,
    },
  },
  {
    name: "SvelteKit",
    generate(folder, home) {
      generatedBy("sv create project --template minimal --types ts --add eslint --no-install --no-download-check")(folder);
      run(home, folder, "svelte-kit sync");
    },
    packages: {
      ...eslint10,
      ...typeScript,
      "@sveltejs/adapter-auto": "7.0.1",
      "@sveltejs/kit": "2.70.4",
      "@sveltejs/vite-plugin-svelte": "7.4.0",
      "eslint-plugin-svelte": "3.24.1",
      "globals": "17.15.0",
      "svelte": "5.63.0",
      "vite": "8.4.5",
    },
    files: {
      "src/lib/Card.svelte": `<script lang="ts">
        const items: any[] = $state([]);
        const unused = 1;
        </script>
        {#each items as item}{@html item}{/each}
        <p title={"text"}>{{ items }}</p>`,
    },
    limit: "Rules such as `svelte/no-unused-props` are skipped in the files where they use types",
  },
  {
    name: "Next.js",
    generate: generatedBy(
      "create-next-app project --ts --eslint --app --skip-install --disable-git --no-agent-feedback --no-agents-md --yes",
    ),
    packages: {
      "eslint": "9.39.5",
      "eslint-config-next": "16.4.3",
      "next": "16.4.3",
      "react": "19.3.0",
      "typescript": "5.9.3",
    },
    files: { "app/dice.tsx": `${component}export let loose: any;\nexport default { Dice };\n`, "app/roll.jsx": component },
  },
  {
    name: "Create React App",
    generate(folder) {
      const template = unpack("cra-template@1.3.0");
      const { eslintConfig } = JSON.parse(fs.readFileSync(path.join(template, "template.json"), "utf8")).package;
      fs.cpSync(path.join(template, "template"), folder, { recursive: true });
      fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ eslintConfig }));
    },
    packages: {
      "eslint": "8.57.1",
      "eslint-config-react-app": "7.0.1",
      "jest": "27.5.1",
      "react": "19.3.1",
      "typescript": "4.9.5",
      "@babel/plugin-syntax-flow": "7.27.1",
      "@babel/plugin-transform-react-jsx": "7.27.1",
    },
    env: { NODE_ENV: "development" },
    files: {
      "src/Dice.js": `${component}import late from "./App";\nconsole.log(late == 1, absent);\n`,
      "src/Dice.test.js": `test("a", () => { expect(1); });\ntest("a", () => { if (Date.now()) expect(1).toBe(1); });\n`,
    },
  },
];
