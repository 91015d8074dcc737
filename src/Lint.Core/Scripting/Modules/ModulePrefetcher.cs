using Lint.Configuration;
using Ast = Acornima.Ast;

namespace Lint.Scripting;

/// <summary>
/// Parses the modules that are about to be imported on a spare core, while the engine runs those before them.
/// Parsing is about a third of loading a large plugin. Thread-safe.
/// </summary>
internal sealed class ModulePrefetcher(ModuleResolver resolver, Action<string> parse)
{
    private const int StackSize = 16 << 20;

    private readonly Stack<Import> pending = new();
    private bool isWorking;

    /// <summary>Takes a module that has just been parsed.</summary>
    public void Follow(string module, ModuleSource source)
    {
        if (Environment.ProcessorCount < 2 || PackageNames.Holding(module) is null)
            return;
        var specifiers = new List<string>();
        Collect(source.IsModule ? source.Module.Program! : source.CommonJs.Program!, specifiers, depth: 0);
        lock (pending)
        {
            // The first import is on top, so that the order is the engine's.
            foreach (var specifier in Enumerable.Reverse(specifiers))
                pending.Push(new Import(specifier, module, source.IsModule));
            if (isWorking || pending.Count == 0)
                return;
            isWorking = true;
        }
        new Thread(Work, StackSize) { IsBackground = true, Name = "Module prefetch" }.Start();
    }

    public void Stop()
    {
        lock (pending)
            pending.Clear();
    }

    /// <summary>
    /// Finds the imports that loading surely reaches: none in a branch, or in a function that is called later.
    /// </summary>
    private static void Collect(Ast.Node node, List<string> specifiers, int depth)
    {
        const int MaxDepth = 16;
        if (SpecifierOf(node) is { } specifier)
        {
            specifiers.Add(specifier);
            return;
        }
        IEnumerable<Ast.Node> parts = node switch
        {
            Ast.Script { Body: [Ast.ExpressionStatement { Expression: Ast.FunctionExpression wrapper }] } =>
                wrapper.Body.Body,
            Ast.CallExpression { Callee: Ast.IFunction function } => [function.Body],
            Ast.Program or Ast.BlockStatement or Ast.ExpressionStatement or Ast.VariableDeclaration or Ast.VariableDeclarator
                or Ast.AssignmentExpression or Ast.CallExpression or Ast.MemberExpression or Ast.ObjectExpression
                or Ast.Property => node.ChildNodes,

            // The guard around a whole development build.
            Ast.IfStatement { Alternate: null, Consequent: Ast.BlockStatement { Body: [Ast.ExpressionStatement only] } }
                when only.Expression is Ast.CallExpression { Callee: Ast.IFunction } => [only],
            _ => [],
        };
        foreach (var part in depth < MaxDepth ? parts : [])
            Collect(part, specifiers, depth + 1);
    }

    private static string? SpecifierOf(Ast.Node node) => node switch
    {
        Ast.ImportDeclaration import => import.Source.Value,
        Ast.ExportAllDeclaration export => export.Source.Value,
        Ast.ExportNamedDeclaration export => export.Source?.Value,
        Ast.CallExpression { Callee: Ast.Identifier { Name: "require" }, Arguments: [Ast.StringLiteral name] } =>
            name.Value,
        _ => null,
    };

    private void Work()
    {
        while (Take() is var (specifier, importer, isImport))
        {
            try
            {
                if (resolver.Resolve(specifier, importer, isImport) is { } module && Path.GetExtension(module) is ".js" or ".cjs" or ".mjs")
                    parse(module);
            }
            catch (Exception)
            {
                // The engine meets the same fault if it gets there, and can say where it came from.
            }
        }
    }

    private Import? Take()
    {
        lock (pending)
        {
            isWorking = pending.TryPop(out var next);
            return next;
        }
    }

    private sealed record Import(string Specifier, string Importer, bool IsImport);
}
