namespace Lint.Rules.Core;

[Rule("no-mixed-requires", RuleType.Suggestion, "Reports a declaration that mixes require calls with other variables.")]
[Deprecated("n/no-mixed-requires")]
[Option("grouping: false",
    "Also keeps Node's modules, packages, files and computed names apart. May be given alone, as a boolean.")]
[Option("allowCall: false", "Counts require('x')() as a require.")]
[Example("const fs = require('fs'), limit = 5;", "const fs = require('fs'); const limit = 5;")]
internal sealed class NoMixedRequires(RuleOptions options) : Rule
{
    private readonly bool grouping = (options[0].IsObject ? options["grouping"] : options[0]).Bool();
    private readonly bool allowsCall = options[0].Maybe("allowCall").Bool();

    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        var requires = node.Declarations.Select(each => RequireIn(each.Init)).OfType<CallExpression>().ToList();
        if (requires.Count > 0 && requires.Count < node.Declarations.Length)
            context.Report(node, "noMixRequire", "Declare the require calls apart from the other variables.");
        else if (grouping && requires.Select(GroupOf).Distinct().Count() > 1)
            context.Report(node, "noMixCoreModuleFileComputed",
                "Declare Node's modules, packages, files and computed names apart.");
    });

    private CallExpression? RequireIn(Node? value) => value switch
    {
        CallExpression { Callee: Identifier { Name: "require" } } call => call,
        CallExpression { Callee: CallExpression inner } when allowsCall => RequireIn(inner),
        MemberExpression member => RequireIn(member.Object),
        _ => null,
    };

    private static string? ModuleOf(CallExpression call) => (call.Arguments.FirstOrDefault() as StringLiteral)?.Value;

    private static string GroupOf(CallExpression call) => ModuleOf(call) switch
    {
        null => "computed",
        "assert" or "buffer" or "child_process" or "cluster" or "crypto" or "dgram" or "dns" or "domain" or "events"
            or "fs" or "http" or "https" or "net" or "os" or "path" or "punycode" or "querystring" or "readline"
            or "repl" or "smalloc" or "stream" or "string_decoder" or "tls" or "tty" or "url" or "util" or "v8" or "vm"
            or "zlib" => "core",
        ['/', ..] or ['.', '/', ..] or ['.', '.', '/', ..] => "file",
        _ => "package",
    };
}
