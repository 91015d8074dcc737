namespace Lint.Configuration;

/// <summary>Finds the place of a fault in a config file.</summary>
internal static class ConfigPlaces
{
    extension(ConfigException)
    {
        /// <summary>
        /// Evaluated data has no positions, so this points at the texts in the file, each looked for after the one
        /// before.
        /// </summary>
        public static ConfigException Near(string message, string? file, params ReadOnlySpan<string> texts) =>
            ConfigException.Near(message, file, null, texts);

        /// <param name="laterUses">
        /// How often the first text comes again. Counting from the end passes over presets, which mostly come first and
        /// are not in the file.
        /// </param>
        public static ConfigException Near(string message, string? file, int? laterUses, ReadOnlySpan<string> texts)
        {
            var source = file is null ? "" : ReadOrEmpty(file);
            var uses = laterUses is null || texts.IsEmpty ? [] : IndexesOfWord(source, texts[0], 0).ToList();
            var offset = uses.ElementAtOrDefault(uses.Count - 1 - (laterUses ?? 0));
            foreach (var text in texts)
                offset = IndexesOfWord(source, text, offset).FirstOrDefault(offset);
            var before = source.AsSpan(0, offset);
            return file is null ? new(message) : new(message, file, before.Count('\n') + 1, offset - before.LastIndexOf('\n'));
        }
    }

    private static IEnumerable<int> IndexesOfWord(string source, string word, int start)
    {
        for (var index = start; word.Length > 0 && (index = source.IndexOf(word, index, StringComparison.Ordinal)) >= 0; index++)
        {
            if (!IsInName(index - 1) && !IsInName(index + word.Length))
                yield return index;
        }

        bool IsInName(int i) => i >= 0 && i < source.Length && (char.IsLetterOrDigit(source[i]) || source[i] is '-' or '/');
    }

    private static string ReadOrEmpty(string file)
    {
        try
        {
            return new TrackedHost(new Caller()).ReadText(file);
        }
        catch (ConfigException)
        {
            return "";
        }
    }
}
