using Lint.Rules;
using Lint.Rules.Core;
using static Lint.Configuration.OlderOptions;
using static Lint.Configuration.OlderTypedVerdicts;
using static Lint.Configuration.OlderVerdicts;
using static Lint.Configuration.Release;

namespace Lint.Configuration;

/// <summary>
/// How rules differed in the last release of each older major version, as tools/oracle/record-version.js shows it.
/// False findings that later versions have dropped are not brought back.
/// </summary>
internal static class RuleHistory
{
    public static Difference[] Of(string id, Majors majors)
    {
        var all = id.StartsWith(TypeScriptRules.Prefix, StringComparison.Ordinal)
            ? InTypeScriptEslint(id[TypeScriptRules.Prefix.Length..])
            : InEslint(id);
        return Array.FindAll(all, difference => majors.AreUpTo(difference.Until));
    }

    private static Difference[] InEslint(string id) => id switch
    {
        "array-callback-return" => [Eslint9.Spared(IsInFromAsyncCallback)],
        "complexity" =>
            [Eslint8.PointedAt(ValueOf), new(Eslint8) { Adjust = rule => ((Complexity)rule).CountsShorthands = false }],
        "default-case" or "max-depth" or "no-useless-constructor" or "no-with" => [Eslint9.PointedAt(Whole)],
        "for-direction" =>
            [Eslint8.PointedAt(Whole), Eslint9.Spared(node => node is ForStatement { Update: SequenceExpression })],
        "id-length" => [Eslint8.Spared(node => node.Parent is ImportSpecifier)],
        "max-lines-per-function" => [Eslint9.PointedAt(MethodOrValue)],
        "max-nested-callbacks" or "max-statements" or "require-yield" => [Eslint9.PointedAt(ValueOf)],
        "no-array-constructor" => [new(Eslint8) { Suggested = "useLiteral" }],
        "no-console" => [Eslint8.Called("limited", "unexpected")],
        "no-constant-binary-expression" =>
            [Eslint9.Spared(node => node is CallExpression { Callee: Identifier { Name: "Symbol" or "BigInt" } })],
        "no-constant-condition" => [Eslint8.Defaulted("checkLoops: true")],
        "no-dupe-args" or "no-dupe-class-members" or "no-empty-static-block" or "no-sparse-arrays" =>
            [Eslint8.PointedAt(Whole)],
        "no-implicit-coercion" =>
            [Eslint8.Took(WithoutMinusCoercions), Eslint8.Called("implicitCoercion", "useRecommendation")],
        "no-implied-eval" => [Eslint9.Spared(IsCallOnSelf), Eslint8.Called("execScript", "impliedEval")],
        "no-inner-declarations" => [Eslint8.Took(WithBlockFunctionsForbidden)],
        "no-misleading-character-class" => [Eslint8.PointedAt(WholeRegExp)],
        "no-obj-calls" => [Eslint9.Spared(node => node.Text.Contains("Temporal", StringComparison.Ordinal))],
        "no-shadow" => [Eslint9.Spared(NamesItsOwnInitializer)],
        "no-shadow-restricted-names" =>
        [
            Eslint9.Defaulted("reportGlobalThis: false"),
            Eslint8.Spared(node => node.Parent is Class || node.Parent?.Parent is ImportDeclaration),
        ],
        "no-unused-vars" => [Eslint8.Took(WithoutCaughtErrors)],
        "no-useless-computed-key" => [Eslint8.Defaulted("enforceForClassMembers: false")],
        "radix" => [Eslint9.Spared(node => node is CallExpression { Arguments: [_, UnaryExpression, ..] })],
        "use-isnan" => [Eslint8.Spared(node => node.Subtree.Any(part => part is SequenceExpression))],
        _ => [],
    };

    private static Difference[] InTypeScriptEslint(string name) => name switch
    {
        // These wrap the installed ESLint's.
        "no-dupe-class-members" or "no-useless-constructor" => InEslint(name),

        "array-type" =>
        [
            TypeScript6.Spared(node => node is TSTypeReference { TypeName: Identifier { Name: "Readonly" } }),
            TypeScript7.Called("errorStringArraySimpleReadonly", "errorStringArraySimple"),
        ],
        "await-thenable" =>
        [
            TypeScript7.Lacked(
                "forAwaitOfNonAsyncIterable", "awaitUsingOfNonAsyncDisposable", "invalidPromiseAggregatorInput"),
        ],
        "ban-ts-comment" => [TypeScript5.Called("tsIgnoreInsteadOfExpectError", "tsDirectiveComment")],
        "consistent-indexed-object-style" => [TypeScript7.Spared(node => node is TSMappedType)],
        "explicit-function-return-type" => [new(TypeScript5) { Place = WholeHead }],
        "explicit-member-accessibility" => [TypeScript6.PointedAt(MemberAround)],
        "explicit-module-boundary-types" =>
            [new(TypeScript5) { Place = WholeHead, Options = Without("shouldTrackReferences") }],
        "no-base-to-string" => [TypeScript7.Lacked("baseArrayJoin"), new(TypeScript7) { Spared = IsStringCallOrList }],
        "no-confusing-non-null-assertion" => [TypeScript7.Lacked("confusingOperator")],
        "no-duplicate-enum-values" =>
            [TypeScript7.Spared(node => node is TSEnumMember { Initializer: UnaryExpression or TemplateLiteral })],
        "no-duplicate-type-constituents" => [TypeScript7.Lacked("unnecessary")],
        "no-extra-semi" => [new(TypeScript7) { Adjust = rule => ((NoExtraSemi)rule).ChecksAbstractMembers = true }],
        "no-floating-promises" =>
        [
            TypeScript7.Defaulted("checkThenables: true"),
            TypeScript5.Lacked("floatingPromiseArray", "floatingPromiseArrayVoid"),
        ],
        "no-for-in-array" => [new(TypeScript7) { Spared = LoopsOverArrayLike }, TypeScript6.PointedAt(Whole)],
        "no-inferrable-types" => [TypeScript5.Spared(node => node.Parent is TSParameterProperty)],
        "no-meaningless-void-operator" => [TypeScript7.Lacked("meaninglessVoidOnNonCall")],
        "no-misused-promises" =>
        [
            TypeScript7.Lacked("voidReturnInheritedMethod", "predicate"),
            TypeScript7.PointedAt(node => node is Property or Function ? ValueOf(node) : null),
        ],
        "no-redundant-type-constituents" => [TypeScript7.Called("errorTypeOverrides", "overrides")],
        "no-shadow" =>
        [
            TypeScript7.Defaulted("hoist: functions"),
            TypeScript7.Lacked("noEnumShadow"),
            TypeScript7.Spared(NamesItsOwnInitializer),
        ],
        "no-throw-literal" or "only-throw-error" => [TypeScript7.Defaulted("allowRethrowing: false")],
        "no-unnecessary-condition" =>
        [
            new(TypeScript7) { Place = WithoutNegation },
            TypeScript7.Called("comparisonBetweenLiteralTypes", "literalBooleanExpression"),
        ],
        "no-unnecessary-template-expression" or "no-useless-template-literals" =>
            [TypeScript7.Spared(node => node is not TemplateLiteral), new(TypeScript7) { Place = Interpolated }],
        "no-unnecessary-type-assertion" => [new(TypeScript7) { Spared = AssertsAnotherType }],
        "no-unsafe-argument" => [TypeScript6.Spared(node => node.Parent is TemplateLiteral)],
        "no-unsafe-assignment" => [TypeScript7.Called("unsafeObjectPattern", "unsafeArrayPatternFromTuple")],
        "no-unsafe-call" or "no-unsafe-member-access" =>
            [new(TypeScript7) { MessageId = id => id?.Replace("error", "unsafe", StringComparison.Ordinal) }],
        "no-unsafe-enum-comparison" =>
            [TypeScript5.Lacked("mismatchedCase"), TypeScript5.Called("mismatchedCondition", "mismatched")],
        "no-unused-expressions" =>
            [TypeScript6.Spared(node => (node as ExpressionStatement)?.Expression is TSWrapperExpression)],
        "no-unused-vars" =>
        [
            TypeScript7.Took(WithoutCaughtErrors),
            TypeScript7.Lacked("usedOnlyAsType"),
            TypeScript7.Spared(IsAmbient),
            TypeScript6.PointedAt(node => node as Identifier),
        ],
        "prefer-literal-enum-member" => [TypeScript7.Called("notLiteralOrBitwiseExpression", "notLiteral")],
        "prefer-nullish-coalescing" =>
        [
            TypeScript5.Defaulted(
                "ignoreConditionalTests: true, ignoreTernaryTests: true, ignoreMixedLogicalExpressions: true"),
            TypeScript7.Defaulted("ignoreConditionalTests: false, ignoreIfStatements: true"),
            new(TypeScript7) { Spared = OnlyHintsAtNullish },
        ],
        "prefer-optional-chain" => [new(TypeScript7) { Spared = EndsByComparingValues }],
        "prefer-readonly" =>
        [
            TypeScript5.Spared(node => node is ClassMember { Key: PrivateIdentifier }),
            TypeScript6.PointedAt(MemberAround),
        ],
        "promise-function-async" => [TypeScript7.Called("missingAsyncHybridReturn", "missingAsync")],
        "require-array-sort-compare" => [TypeScript5.Defaulted("ignoreStringArrays: false")],
        "restrict-plus-operands" =>
        [
            TypeScript5.Took(WithCompoundAssignmentsInverted),
            TypeScript5.Defaulted("allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false"),
            TypeScript5.Defaulted("allowNumberAndString: false"),
        ],
        "restrict-template-expressions" =>
        [
            TypeScript5.Defaulted("allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false"),
            TypeScript7.Defaulted("allow: []"),
        ],
        "strict-boolean-expressions" =>
        [
            TypeScript5.Defaulted("allowNullableEnum: true"),
            TypeScript7.Spared(node => node.Parent is CallExpression),
        ],
        "switch-exhaustiveness-check" => [TypeScript7.Defaulted("considerDefaultExhaustiveForUnions: true")],
        "unbound-method" => [TypeScript7.Spared(node => node is MemberExpression { Computed: true })],
        "unified-signatures" => [TypeScript7.Lacked("allParametersAreSame")],
        "use-unknown-in-catch-callback-variable" => [new(TypeScript7) { Spared = IsInThenCallback }],
        _ => [],
    };

    private static Difference Defaulted(this Release until, string defaults) => until.Took(WithDefaults(defaults));

    private static Difference Took(this Release until, OptionTranslation options) => new(until) { Options = options };

    private static Difference Spared(this Release until, Predicate<Node> matches) =>
        new(until) { Spared = site => matches(site.Node) };

    private static Difference Lacked(this Release until, params string[] messageIds) =>
        new(until) { Spared = site => messageIds.Contains(site.Finding.MessageId) };

    private static Difference PointedAt(this Release until, Func<Node, Node?> find) =>
        new(until) { Place = site => find(site.Node)?.Span };

    private static Difference Called(this Release until, string today, string then) =>
        new(until) { MessageId = id => id == today ? then : id };
}
