namespace Lint;

/// <summary>What runs configs and plugins.</summary>
public enum PluginHost
{
    /// <summary>The built-in JavaScript engine, which needs nothing installed.</summary>
    Jint,

    /// <summary>The Node.js on the PATH, with the project's own ESLint.</summary>
    Node,
}
