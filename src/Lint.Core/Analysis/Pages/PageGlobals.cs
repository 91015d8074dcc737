using System.Collections;

namespace Lint.Analysis;

/// <summary>
/// A config's globals and a page's, without copying the first for every script. The config's word is final.
/// </summary>
internal sealed class PageGlobals(IReadOnlyDictionary<string, GlobalAccess> configured, HashSet<string> fromPage)
    : IReadOnlyDictionary<string, GlobalAccess>
{
    public IEnumerable<string> Keys =>
        configured.Keys.Concat(fromPage.Where(name => !configured.ContainsKey(name) && ContainsKey(name)));

    public IEnumerable<GlobalAccess> Values => Keys.Select(name => this[name]);

    public int Count => Keys.Count();

    public GlobalAccess this[string key] =>
        TryGetValue(key, out var access) ? access : throw new KeyNotFoundException(key);

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out GlobalAccess value)
    {
        if (configured.TryGetValue(key, out value))
            return true;
        var isShared = fromPage.Contains(key) && !LanguageGlobals.IsEcmaScript(key);
        value = isShared ? GlobalAccess.Writable : default;
        return isShared;
    }

    public IEnumerator<KeyValuePair<string, GlobalAccess>> GetEnumerator() =>
        Keys.Select(name => KeyValuePair.Create(name, this[name])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
