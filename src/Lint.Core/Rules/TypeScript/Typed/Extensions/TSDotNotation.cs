using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/dot-notation", RuleType.Suggestion,
    "Requires a dot where a property's name and TypeScript allow one.", Fixable = Fixable.Code, NeedsTypes = true)]
[Option("allowPrivateClassPropertyAccess: false", "Allows brackets to reach a private member.")]
[Option("allowProtectedClassPropertyAccess: false", "The same for a protected member.")]
[Option("allowIndexSignaturePropertyAccess: false",
    "Allows brackets for a key of an index signature, as noPropertyAccessFromIndexSignature also does.")]
[Example("const box = { width: 1 };\nbox['width'];", "const box = { width: 1 };\nbox.width;")]
internal sealed class TSDotNotation(RuleOptions options) : DotNotation(options)
{
    private readonly bool allowsPrivate = options["allowPrivateClassPropertyAccess"].Bool();
    private readonly bool allowsProtected = options["allowProtectedClassPropertyAccess"].Bool();
    private readonly bool allowsIndexes = options["allowIndexSignaturePropertyAccess"].Bool();

    protected override bool MayKeepBrackets(RuleContext context, MemberExpression node)
    {
        var types = context.Types;
        var allowsIndex = allowsIndexes || types.Options.IsOn("noPropertyAccessFromIndexSignature");
        if (!allowsPrivate && !allowsProtected && !allowsIndex)
            return false;
        var owner = types.Of(node.Object).NonNullable;
        if (owner.Property(node.StaticName!) is not { } property)
            return allowsIndex && owner.Apparent.IndexInfos.Any(index => index.Key.Is(TypeFlags.StringLike));
        return property.Declarations is [var declaration, ..]
            && ((allowsPrivate && declaration.HasModifier(TsKind.PrivateKeyword))
                || (allowsProtected && declaration.HasModifier(TsKind.ProtectedKeyword)));
    }
}
