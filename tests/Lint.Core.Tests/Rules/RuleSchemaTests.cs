using Lint.Configuration;
using Lint.Rules;
using Lint.Scripting;
using Lint.Tests.Configuration;
using Lint.Text;

namespace Lint.Tests.Rules;

public class RuleSchemaTests
{
    private static IReadOnlyList<DataValue> Parse(string options) =>
        DataReader.ParseLooseObject($"a: [{options}]")["a"].AsList();

    [Fact]
    public void Each_rule_and_its_schema_take_its_defaults_and_its_example()
    {
        foreach (var rule in BuiltInRules.All)
        {
            var example = Parse(rule.Docs.Example.Options ?? "");
            foreach (var options in new[] { rule.Derived.Defaults, Presets.DefaultOptions(rule) ?? [], example })
            {
                var error = Record.Exception(() => rule.Create(OptionSchema.Check(rule.Schema, options)));
                Assert.True(error is null, $"{rule.Metadata.Id} {new DataArray(options).ToJson()}: {error?.Message}");
            }
        }
    }

    [Theory]
    [InlineData("no-debugger", "", "{}")]
    [InlineData("eqeqeq", "always, { null: ignore }", "sometimes")]
    [InlineData("max-depth", "{ max: 0 }", "-1")]
    [InlineData("no-void", "{ allowAsStatement: true }", "{ other: true }")]
    [InlineData("no-restricted-syntax", "A, B, C, { selector: D }", "A, B, C, { message: D }")]
    [InlineData("no-restricted-globals", "{ globals: [{ name: a }] }", "{ globals: [1] }")]
    [InlineData("keyword-spacing", "{ overrides: { if: { after: false } } }", "{ overrides: { if: { after: 1 } } }")]
    [InlineData("@typescript-eslint/naming-convention", "{ selector: enum, format: null }", "{ selector: enum }")]
    [InlineData(
        "@typescript-eslint/naming-convention",
        "{ selector: enum, format: null, filter: { regex: a, match: true } }",
        "{ selector: enum, format: null, filter: { regex: a } }")]
    public void A_schema_tells_options_apart(string id, string right, string wrong)
    {
        var schema = BuiltInRules.Find(id).Schema;
        Assert.Equal(Parse(right), OptionSchema.Check(schema, Parse(right)));
        Assert.Throws<RuleOptionException>(() => OptionSchema.Check(schema, Parse(wrong)));
    }

    [Fact]
    public void A_default_that_depends_on_another_option_is_left_out() => Assert.Equal(
        Parse("{ default: array }"), BuiltInRules.Find("@typescript-eslint/array-type").DefaultOptions);

    [Fact]
    public void A_plugin_can_extend_the_schema_and_the_defaults_of_a_rule_that_it_wraps()
    {
        using var project = ConfiguredProject.WithRule(
            "{ meta: { ...base.meta, schema, defaultOptions: [pattern, { ...more, own: 1 }] }, create: base.create }",
            setting: "[2, '^a', { own: 2 }]",
            head: """
                import { builtinRules } from "eslint/use-at-your-own-risk";
                const base = builtinRules.get("id-match");
                const schema = structuredClone(base.meta.schema);
                schema[1].properties.own = { type: "integer" };
                const [pattern, more] = base.meta.defaultOptions;
                """);
        Assert.Equal(["Rename 'b' to match '^a'."], project.Messages("var a, b;"));
    }
}
