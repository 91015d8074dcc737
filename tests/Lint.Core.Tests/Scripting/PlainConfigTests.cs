using Lint.Inputs;
using Lint.Scripting;
using Lint.Text;

namespace Lint.Tests.Scripting;

/// <summary>A config that is read without Jint must come out as it does with it.</summary>
public sealed class PlainConfigTests : TestFolder
{
    public PlainConfigTests()
    {
        this["node_modules/preset/package.json"] = """{ "name": "preset", "version": "1.0.0" }""";
        this["node_modules/preset/index.js"] = """
            "use strict";
            const { name, version: number } = require("./package.json");
            module.exports = Object.freeze({ name, settings: { number }, rules: { "no-var": 2, eqeqeq: [1, "smart"] } });
            """;
        this["part.mjs"] = "export default { rules: {} };";
        this["cycle.cjs"] = "module.exports = require('./cycle.cjs');";
        this["typed/package.json"] = """{ "type": "module" }""";
    }

    [Theory]
    [InlineData("a.mjs", "import js from '@eslint/js'; import globals from 'globals'; export default [js.configs.all, { g: { ...globals.node, a: null } }];")]
    [InlineData("a.js", "import preset from 'preset'; const more = [preset]; export default [...more, { rules: { ...preset.rules, 'no-var': 0.5 } }];")]
    [InlineData("a.cjs", "const js = require('@eslint/js'), name = 'x'; module.exports = [js.configs['recommended'], { name }, require('preset')];")]
    [InlineData("typed/a.js", "import part from '../part.mjs'; export default part;")]
    public void Data_is_read_as_Jint_reads_it(string name, string code)
    {
        this[name] = code;
        using var host = new ScriptHost(Root, new TrackedHost(new Caller()));
        var expected = host.Engines.Configure(PathOf(name), engine => engine.Values.ReadConfig(PathOf(name), []));
        Assert.Equal(expected.ToJson(), new PlainModules(host.Resolver).TryRead(PathOf(name))?.ToJson());
    }

    [Theory]
    [InlineData("a.mjs", "export default [{ name: process.env.NAME }];")]
    [InlineData("a.mjs", "const a = {}; a.name = 'x'; export default [a];")]
    [InlineData("a.mjs", "export default [{ get name() { return 'x'; } }];")]
    [InlineData("a.mjs", "export default [{ __proto__: { name: 'x' } }];")]
    [InlineData("a.mjs", "export default [{ processor: {} }];")]
    [InlineData("a.mjs", "export default [{ name: {}.missing }, , undefined];")]
    [InlineData("a.mjs", "import globals from 'globals'; export default [globals];")]
    [InlineData("a.mjs", "import missing from 'missing'; export default [];")]
    [InlineData("a.mjs", "module.exports = [];")]
    [InlineData("a.mjs", "export default [require('preset')];")]
    [InlineData("a.mjs", "export default [;")]
    [InlineData("a.cjs", "export default [];")]
    [InlineData("a.cjs", "module.exports = [require('./part.mjs')];")]
    [InlineData("a.cjs", "module.exports = [require('./cycle.cjs')];")]
    [InlineData("a.cjs", "const Object = {}; module.exports = Object.freeze([]);")]
    [InlineData("typed/a.js", "module.exports = [];")]
    public void Anything_else_is_left_to_Jint(string name, string code)
    {
        this[name] = code;
        using var host = new ScriptHost(Root, new TrackedHost(new Caller()));
        Assert.Null(new PlainModules(host.Resolver).TryRead(PathOf(name)));
    }
}
