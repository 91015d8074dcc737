using Lint.Tests.Configuration;

namespace Lint.Tests.Scripting;

public class NodeRuntimeTests
{
    [Theory]
    [InlineData("(seen => ([3, 1, 2].sort((a, b) => (seen.push(`${a}${b}`), a - b)), seen))([])", "13,21,23,21")]
    [InlineData("[['b', 'a', 'c'].toSorted((a, b) => a > b), [2, undefined, 1].sort((a, b) => a - b)]", "b,a,c,1,2,")]
    [InlineData("new TypeError('why').stack.split('\\n')[0]", "TypeError: why")]
    [InlineData("require('./caller.cjs')() === __filename", "true")]
    [InlineData("[require('./child.cjs').parent === module, require.main === module, module.paths[0].startsWith(module.path)]", "true,false,true")]
    [InlineData("(first => (delete require.cache[first.id], first === require('./child.cjs')))(require('./child.cjs'))", "false")]
    [InlineData("((fs, bytes) => (fs.readSync(fs.openSync('child.cjs'), bytes, 0, 7, 7), [bytes, bytes.indexOf('port')]))(require('fs'), Buffer.alloc(7))", "exports,2")]
    [InlineData("(context => (require('vm').runInNewContext('var b = a + 1', context), context.b))({ a: 1 })", "2")]
    [InlineData("require('synckit').createSyncFn(require.resolve('./worker.mjs'))(20)", "42")]
    [InlineData("require('@rushstack/eslint-patch/modern-module-resolution') && 'loaded'", "loaded")]
    [InlineData("new URL('/x', 'file:///C:/app/a.js')", "file:///C:/x")]
    [InlineData("new URL('../../../x', 'file:///C:/app/a.js')", "file:///C:/x")]
    [InlineData("new URL('/D|/x', 'file:///C:/app/a.js')", "file:///D:/x")]
    [InlineData("new URL('file://C:/x')", "file:///C:/x")]
    [InlineData("new URL('/x', 'file:///home/a.js')", "file:///x")]
    public void A_script_gets_what_it_does_in_Node(string expression, string expected)
    {
        using var project = new ConfiguredProject(
            ("child.cjs", "module.exports = module;"),
            ("worker.mjs", "import { runAsWorker } from 'synckit'; runAsWorker(async n => (await import('node:path')).sep.length * 22 + n);"),
            ("caller.cjs", """
                module.exports = () => {
                  Error.prepareStackTrace = (error, sites) => sites;
                  try { return new Error().stack[1].getFileName(); } finally { Error.prepareStackTrace = undefined; }
                };
                """));
        Assert.Equal(expected, Evaluate(project, expression));
    }

    [Theory]
    [InlineData("@app/a.js", "src/a.ts")]
    [InlineData("~/a", "src/a.ts")]
    [InlineData("typed", "node_modules/typed/main.d.ts")]
    [InlineData("typed/hidden", "")]
    [InlineData("./absent", "")]
    public void The_stand_in_for_unrs_resolver_follows_its_options(string request, string expected)
    {
        using var project = new ConfiguredProject(
            ("tsconfig.json", """{ "extends": "./base/paths", /* empty */ }"""),
            ("base/paths.json", """{ "compilerOptions": { "paths": { "@app/*": ["../src/*"] } } }"""),
            ("src/a.ts", ""),
            ("node_modules/typed/package.json", """{ "exports": { "types": "./main.d.ts" } }"""),
            ("node_modules/typed/main.d.ts", ""),
            ("node_modules/typed/hidden.ts", ""));
        var found = Evaluate(project, $$"""
            new (require("unrs-resolver").ResolverFactory)({
              tsconfig: "auto", extensions: [".ts"], extensionAlias: { ".js": [".ts"] }, conditionNames: ["types"], alias: { "~": [__dirname + "/src"] },
            }).sync(__dirname, "{{request}}").path ?? ""
            """);
        Assert.Equal(expected.Length == 0 ? "" : project.PathOf(expected), found);
    }

    private static string Evaluate(ConfiguredProject project, string expression)
    {
        project.Write("eslint.config.cjs", $"console.log(String({expression})); module.exports = [];");
        project.Result("");
        return Assert.Single(project.Log);
    }
}
