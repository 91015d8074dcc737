using System.Diagnostics;
using System.Runtime.InteropServices;
using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>The process and the machine, for <c>process</c>, <c>os</c>, <c>console</c> and <c>module</c>.</summary>
internal static class SystemBindings
{
    public static JsObject Create(ScriptEngine engine)
    {
        var host = engine.Host;
        return engine.Object(
            ("platform", OperatingSystem.IsWindows() ? "win32" : OperatingSystem.IsMacOS() ? "darwin" : "linux"),
            ("arch", RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64"),
            ("cwd", host.WorkingDirectory),
            ("processors", Environment.ProcessorCount),
            ("home", engine.Function(_ => host.Files.HomeDirectory)),
            ("temp", engine.Function(_ => host.Files.TempDirectory)),
            ("release", engine.Function(_ => Environment.OSVersion.Version.ToString(3))),
            ("now", engine.Function(_ => Stopwatch.GetTimestamp() * 1000.0 / Stopwatch.Frequency)),
            ("getVariable", engine.Function(arguments => host.Files.Variable(arguments.TextAt(0)) ?? JsValue.Undefined)),

            // Many packages list the variables only to look for their debugging switches.
            ("listVariables", engine.Function(_ =>
                engine.Array(host.Files.VariableNames(isTracked: PackageNames.Holding(engine.RunningFile ?? "") is null)))),
            ("log", engine.Procedure(arguments => host.Files.Caller.Log?.Invoke(arguments.TextAt(0)))),
            ("refuse", engine.Function(arguments => throw engine.Needs.Refuse(arguments.TextAt(0)))),
            ("runningFile", engine.Function(_ => engine.RunningFile.OrNull())),
            ("wait", engine.Function(arguments => engine.Await(arguments.At(0)))),
            ("importModule", engine.Function(arguments => engine.Load(new ScriptValue(arguments.TextAt(0), [])))),
            ("createRequire", engine.Function(arguments => engine.Modules.CreateRequire(arguments.TextAt(0)))),
            ("findInstalled", engine.Function(arguments => host.Resolver.FindInstalled(
                arguments.TextAt(0), arguments.At(1).AsText() ?? host.WorkingDirectory, isImport: false).OrNull())));
    }
}
