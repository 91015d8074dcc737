// An editor for tests and benchmarks, on Microsoft's client library for the protocol.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { installInto, root } from "../ecosystem/packages.mjs";

const packages = installInto(path.join(root, "editor"), {
  "vscode-languageserver-protocol": "3.18.7",
  "vscode-languageserver-textdocument": "1.0.12",
});
const require = createRequire(path.join(packages, "index.js"));
const lsp = require("vscode-languageserver-protocol/node");
const { TextDocument } = require("vscode-languageserver-textdocument");

/** Only so that a test fails in place of hanging. */
const patience = 120_000;

/** What VS Code says that it can do, as far as the server asks. */
export const pulling = {
  textDocument: { diagnostic: {} },
  workspace: { diagnostics: { refreshSupport: true }, workspaceEdit: { documentChanges: true } },
};

export class Editor {
  documents = new Map();
  published = new Map();
  log = [];
  refreshes = 0;
  #news = new EventEmitter();

  static async start(command, folder, { capabilities = {}, processId = process.pid, flags = [] } = {}) {
    const editor = new Editor([...command, "--lsp", ...flags], folder);
    const workspaceFolders = [{ uri: editor.uri(""), name: "test" }];
    const request = { processId, rootUri: null, workspaceFolders, capabilities };
    editor.server = await editor.connection.sendRequest(lsp.InitializeRequest.type, request);
    await editor.connection.sendNotification(lsp.InitializedNotification.type, {});
    return editor;
  }

  constructor([program, ...args], folder) {
    this.folder = folder;
    this.process = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.exited = once(this.process, "exit").then(([code]) => code);
    this.connection = lsp.createProtocolConnection(this.process.stdout, this.process.stdin);
    const heard = handle => message => {
      handle(message);
      this.#news.emit("news");
    };
    const publish = heard(message => this.published.set(message.uri, message));
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, publish);
    this.connection.onNotification(lsp.LogMessageNotification.type, heard(({ message }) => this.log.push(message)));
    this.connection.onRequest(lsp.DiagnosticRefreshRequest.type, heard(() => this.refreshes++));
    this.connection.onError(([error]) => (this.streamError ??= error));
    this.connection.listen();
  }

  uri(name) {
    return name.startsWith("untitled:") ? name : pathToFileURL(path.join(this.folder, name)).href;
  }

  write(name, text) {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }

  text(name) {
    return this.documents.get(name).getText();
  }

  open(name, text = fs.readFileSync(path.join(this.folder, name), "utf8")) {
    const textDocument = { uri: this.uri(name), languageId: "javascript", version: 1, text };
    this.documents.set(name, TextDocument.create(textDocument.uri, "javascript", 1, text));
    return this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
  }

  change(name, ...contentChanges) {
    const document = this.documents.get(name);
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    const message = { textDocument, contentChanges };
    return this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, message);
  }

  replace(name, old, text) {
    return this.change(name, { range: this.rangeOf(name, old), text });
  }

  rangeOf(name, text) {
    const document = this.documents.get(name);
    const start = document.getText().indexOf(text);
    if (start < 0) throw new Error(`${name} lacks ${text}`);
    return { start: document.positionAt(start), end: document.positionAt(start + text.length) };
  }

  close(name) {
    this.documents.delete(name);
    return this.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, this.#about(name));
  }

  async pull(name) {
    return (await this.connection.sendRequest(lsp.DocumentDiagnosticRequest.type, this.#about(name))).items;
  }

  actions(name, range, only) {
    const request = { ...this.#about(name), range, context: { diagnostics: [], only } };
    return this.connection.sendRequest(lsp.CodeActionRequest.type, request);
  }

  apply(name, { edit }) {
    const [{ range, newText }] = edit.changes?.[this.uri(name)] ?? edit.documentChanges[0].edits;
    return this.change(name, { range, text: newText });
  }

  /** Waits until the server's messages make a condition true. */
  async until(isMet) {
    const signal = AbortSignal.timeout(patience);
    while (!isMet()) {
      await once(this.#news, "news", { signal }).catch(() => {
        throw new Error(`Never came: ${isMet}\n${JSON.stringify([...this.published.values(), this.log])}`);
      });
    }
  }

  /** The diagnostics that are pushed for a file's present text, once they have these codes, if any are given. */
  async pushed(name, codes) {
    const last = () => this.published.get(this.uri(name));
    const isCurrent = () => last() && last().version === this.documents.get(name)?.version;
    await this.until(() => isCurrent() && (!codes || `${last().diagnostics.map(({ code }) => code)}` === `${codes}`));
    return last().diagnostics;
  }

  async stop() {
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    const code = await this.exited;
    this.connection.dispose();
    return code;
  }

  #about(name) {
    return { textDocument: { uri: this.uri(name) } };
  }
}
