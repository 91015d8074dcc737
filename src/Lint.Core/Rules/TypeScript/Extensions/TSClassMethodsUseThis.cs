using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/class-methods-use-this", RuleType.Suggestion,
    "Reports an instance method that does not use this.")]
[Option("ignoreClassesThatImplementAnInterface: false",
    "Takes the place of ignoreClassesWithImplements: true or \"public-fields\".")]
[Example("class Cart { round(n: number) { return Math.round(n); } }",
    "class Cart { static round(n: number) { return Math.round(n); } }")]
internal sealed class TSClassMethodsUseThis(RuleOptions options)
    : ClassMethodsUseThis(options, ReadIgnored(options["ignoreClassesThatImplementAnInterface"]))
{
    protected override TextSpan HeadOf(Function function) => function.UndecoratedHead;

    protected override bool IsPublic(ClassMember member) => member.Accessibility is null or "public";

    private static string? ReadIgnored(Option option) =>
        option.IsString ? option.OneOf("public-fields") : option.Bool() ? "all" : null;
}
