namespace Lint.Types;

/// <summary>Owns TypeScript's checker for as long as its owner lives. Thread-safe.</summary>
internal sealed class TypeService(TypeServiceOptions options, ITypeHost host) : IDisposable
{
    public TypeServiceOptions Options => options;

    public ITypeHost Host => host;

    public void Dispose()
    {
    }
}
