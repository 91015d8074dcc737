using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;
using Function = Jint.Native.Function.Function;

namespace Lint.Scripting;

/// <summary>Refuses what one engine's scripts cannot have, and works out which rules that affects.</summary>
internal sealed class NeedTracker(ScriptEngine engine)
{
    private readonly HashSet<(string Need, string File)> whileLoading = [];
    private readonly Dictionary<string, int> judgedRules = [];

    /// <summary>The rule whose code is running.</summary>
    public RunningRule? Rule { get; set; }

    /// <summary>Whether a parser or a processor is running, where no rule is.</summary>
    public bool IsParsing { get; set; }

    /// <summary>Notes the need too, since packages often catch the error and then quietly do less.</summary>
    /// <param name="what">What the script needs.</param>
    /// <param name="file">The file to blame, if that is not the running one.</param>
    public JavaScriptException Refuse(string what, string? file = null)
    {
        file ??= engine.RunningFile ?? "";
        var owner =
            PackageNames.Holding(file) is { } package ? $"The package '{package}'" : $"The script {file}".Trim();
        var need = $"{owner} needs {what}, which is not available without Node.js.";
        var needs = engine.Host.Needs;
        if (Rule is { } rule)
        {
            // A plugin often works something out once, for whichever of its rules comes first.
            needs.Add(new UnmetNeed(need, NeedEvidence.Rule, rule.Configured.Id));
            foreach (var sibling in rule.Siblings)
                needs.Add(new UnmetNeed(need, NeedEvidence.SamePlugin, sibling));
        }
        else
        {
            needs.Add(new UnmetNeed(need, IsParsing ? NeedEvidence.Parsing : NeedEvidence.Loading));
            whileLoading.Add((need, file));
        }
        return engine.Error(need, "ERR_NOT_SUPPORTED");
    }

    /// <summary>
    /// Notes a rule that is about to run, if its plugin has loaded a module that was refused something.
    /// </summary>
    public void Judge(string id, JsValue rule)
    {
        if (whileLoading.Count == judgedRules.GetValueOrDefault(id))
            return;
        judgedRules[id] = whileLoading.Count;
        foreach (var (need, file) in whileLoading.ToList())
        {
            if (engine.Modules.Dependents(file).Any(module => Provides(module, rule)))
                engine.Host.Needs.Add(new UnmetNeed(need, NeedEvidence.SamePlugin, id));
        }
    }

    private bool Provides(string module, JsValue rule)
    {
        var create = (rule as Function ?? rule.At("create")) as Function;
        if (create?.FunctionDeclaration?.Location.SourceFile == module)
            return true;
        var exports = engine.Modules.FindExports(module) ?? JsValue.Undefined;
        JsValue[] candidates = [exports, exports.At("default")];
        return candidates.Any(plugin => IsRule(plugin) || plugin.At("rules").Values().Any(IsRule));

        bool IsRule(JsValue value) => ReferenceEquals(value, rule);
    }
}
