namespace Lint.Rules.Core;

[Rule("indent-legacy", RuleType.Layout, "Requires consistent indentation, measured from each node's parent as it stands, and checks less than indent does.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/indent")]
[Option("4 | \"tab\"", "One level.")]
[Option("SwitchCase: 0, VariableDeclarator: 1, outerIIFEBody, MemberExpression", "Levels, as for indent. VariableDeclarator also takes { var, let, const }.")]
[Option("ArrayExpression, ObjectExpression: 1", "Levels for their items, or \"first\".")]
[Option("FunctionDeclaration, FunctionExpression: { parameters, body }, CallExpression: { arguments }", "As for indent, but parameters and arguments are checked only if set.")]
[Example("if (done) {\n  stop();\n}", "if (done) {\n    stop();\n}")]
internal sealed class IndentLegacy(RuleOptions options) : Rule
{
    private readonly char unit = options[0].Is("tab") ? '\t' : ' ';
    private readonly int size = options[0].Is("tab") ? 1 : options[0].Int(4);
    private readonly int switchCase = options[1]["SwitchCase"].Int(0);
    private readonly int? outerIife = options[1]["outerIIFEBody"].IntOrNull();
    private readonly int? member = options[1]["MemberExpression"].IntOrNull();
    private readonly ListIndent arrays = ReadList(options[1]["ArrayExpression"]) ?? new(1);
    private readonly ListIndent objects = ReadList(options[1]["ObjectExpression"]) ?? new(1);
    private readonly ListIndent? arguments = ReadList(options[1]["CallExpression"].AllowAnything()["arguments"]);
    private readonly (ListIndent? Parameters, int Body) declarations = ReadFunction(options[1]["FunctionDeclaration"]);
    private readonly (ListIndent? Parameters, int Body) expressions = ReadFunction(options[1]["FunctionExpression"]);
    private readonly Dictionary<string, int> declarators = new[] { "var", "let", "const" }.ToDictionary(
        kind => kind, kind => options[1]["VariableDeclarator"] is var option && option.IsObject ? option.AllowAnything()[kind].Int(1) : option.Int(1));

    public override void Register(RuleContext context)
    {
        var lines = new LineIndents(context, unit);
        context.On<Node>(node =>
        {
            if (node is Program program)
                lines.Check(program.Body, program.Body.Length > 0 ? lines.Of(program.Body[0]) : 0);
            else if (node.IsMultiline)
                Check(lines, node);
        });
    }

    private static ListIndent? ReadList(Option option) => option.IsSet ? ListIndent.Read(option, mayBeOff: false) : null;

    private static (ListIndent?, int) ReadFunction(Option option) => (ReadList(option.AllowAnything()["parameters"]), option["body"].Int(1));

    private void Check(LineIndents lines, Node node)
    {
        switch (node)
        {
            case BlockStatement { Parent: Function function } body: CheckFunctionBody(lines, function, body); break;
            case BlockStatement or ClassBody:
                var indent = lines.Of(node.Parent is CatchClause ? node.Parent.Parent! : node.Parent is IfStatement or Loop or ClassDeclaration or TryStatement ? node.Parent : node);
                lines.Check(node.Statements ?? ((ClassBody)node).Body, indent + size);
                if (node is BlockStatement)
                    lines.CheckToken(node.LastToken, indent);
                break;
            case Loop { Body: not BlockStatement } loop: lines.Check(loop.Body, lines.Of(node) + size); break;
            case IfStatement { Consequent: not BlockStatement } branch when branch.Consequent.Line > node.Line: lines.Check(branch.Consequent, lines.Of(node) + size); break;
            case VariableDeclaration declaration when declaration.Declarations[^1].Line > declaration.Declarations[0].Line: CheckDeclarators(lines, declaration); break;
            case ArrayExpression or ObjectExpression: CheckLiteral(lines, node); break;
            case MemberExpression access when member is { } levels && !IsInValue(node):
                lines.Check([access.Property, access.Property.TokenBefore.Is(".") ? access.Property.TokenBefore : null], lines.Of(node) + size * levels);
                break;
            case SwitchStatement choice:
                lines.Check(choice.Cases, lines.Of(node) + size * switchCase);
                lines.CheckToken(node.LastToken, lines.Of(node));
                break;
            case SwitchCase clause: lines.Check(clause.Consequent, lines.Of(node.Parent!) + size * (switchCase + 1)); break;
            case FunctionDeclaration function: CheckList(lines, function.Params, declarations.Parameters, lines.Of(node)); break;
            case FunctionExpression function: CheckList(lines, function.Params, expressions.Parameters, lines.Of(node)); break;
            case CallExpression call: CheckList(lines, call.Arguments, arguments, lines.Of(node)); break;
            case ReturnStatement { Argument: { ParenCount: 1 } value }:
                if (lines.Of(value.TokenAfter) != lines.Of(node))
                    lines.CheckToken(value.TokenAfter, lines.Of(node));
                break;
            case ReturnStatement: lines.Check(node, lines.Of(node)); break;
        }
    }

    private static bool IsInValue(Node node) => node.Ancestors.FirstOrDefault(outer => outer is VariableDeclarator or FunctionExpression or ArrowFunctionExpression) is VariableDeclarator
        || node.Ancestors.FirstOrDefault(outer => outer is AssignmentExpression or FunctionExpression) is AssignmentExpression;

    private int DeclaratorIndent(VariableDeclaration declaration) => size * declarators.GetValueOrDefault(declaration.Kind, 1);

    /// <summary>What starts on the first line of a declaration of several variables is indented as the later variables are.</summary>
    private int FirstDeclaratorIndent(Node node) =>
        node.Enclosing<VariableDeclarator>()?.Parent is VariableDeclaration { Declarations.Length: > 1 } declaration && declaration.Line == node.Line ? DeclaratorIndent(declaration) : 0;

    private void CheckList(LineIndents lines, Node[] items, ListIndent? indent, int from)
    {
        if (indent is { } list && items.Length > 0)
            lines.Check(items.Skip(list.AlignsWithFirst ? 1 : 0), list.AlignsWithFirst ? items[0].Column : from + size * list.Levels);
    }

    private void CheckFunctionBody(LineIndents lines, Function function, BlockStatement body)
    {
        var followsLongArgument = function.Parent is CallExpression { Callee.IsMultiline: false, Arguments: [{ IsMultiline: true }, var second, ..] } && second == function && !LineIndents.StartsLine(function);
        var indent = lines.Of(followsLongArgument ? function.Parent! : function) + FirstDeclaratorIndent(body);
        var levels = outerIife is { } own && IndentLayout.IsOuterIife(function) ? own : function switch { FunctionExpression => expressions.Body, FunctionDeclaration => declarations.Body, _ => 1 };
        lines.Check(body.Body, indent + size * levels);
        lines.CheckToken(body.LastToken, indent);
    }

    private void CheckDeclarators(LineIndents lines, VariableDeclaration node)
    {
        var leaders = node.Declarations.Where(declarator => declarator.Line != node.Line).DistinctBy(declarator => declarator.Line).ToList();
        var (indent, last) = (lines.Of(node) + DeclaratorIndent(node), leaders[^1]);
        lines.Check(leaders, indent);
        if (node.EndLine > last.EndLine)
            lines.CheckToken(node.LastToken, last.TokenBefore.Is(",") ? lines.Of(last.TokenBefore) : indent - size);
    }

    private void CheckLiteral(LineIndents lines, Node node)
    {
        var (items, list) = (node.Items.OfType<Node>().ToList(), node is ArrayExpression ? arrays : objects);
        var indent = LineIndents.StartsLine(node) ? OwnLineIndent(lines, node, node.Parent!) : lines.Of(node);
        lines.CheckToken(node.FirstToken, indent);
        lines.Check(items, (list.AlignsWithFirst ? items.FirstOrDefault()?.Column ?? 0 : indent + size * list.Levels) + FirstDeclaratorIndent(node));
        if (items.Count == 0 || items[^1].EndLine != node.EndLine)
            lines.CheckToken(node.LastToken, indent + FirstDeclaratorIndent(node));
    }

    /// <summary>The indentation of an array or object that starts a line.</summary>
    private int OwnLineIndent(LineIndents lines, Node node, Node parent)
    {
        var indent = lines.Of(parent);
        return parent switch
        {
            _ when node.Enclosing<VariableDeclarator>()?.Line == node.Line => indent,
            VariableDeclarator { Parent: VariableDeclaration declaration } => declaration.Declarations[0] == parent ? indent + DeclaratorIndent(declaration) : indent,
            ArrayExpression when parent.Items[0] is { IsMultiline: true } first && first.Line == parent.Line => indent,
            ArrayExpression => arrays.AlignsWithFirst ? parent.Items[0]?.Column ?? indent : indent + size * arrays.Levels,
            Invocation call when arguments is { AlignsWithFirst: true } => call.Callee == node ? indent : call.Arguments[0].Column,
            Invocation => indent + size * (arguments?.Levels ?? 1),
            LogicalExpression or ArrowFunctionExpression => indent + size,
            _ => indent,
        };
    }
}
