using Lint.Cli.Editor;

namespace Lint.Tests;

public class DocumentTests
{
    [Theory]
    [InlineData("file:///home/a%20b/%25%23%C3%A9.js", false, "/home/a b/%#é.js")]
    [InlineData("file:///C:/a%20b/c.js", true, @"C:\a b\c.js")]
    [InlineData("file://server/share/c.js", true, @"\\server\share\c.js")]
    public void A_path_and_its_uri_give_each_other(string uri, bool isWindows, string path)
    {
        Assert.Equal(path, DocumentUris.ToPath(uri, isWindows));
        Assert.Equal(uri, DocumentUris.FromPath(path, isWindows));
    }

    [Theory]
    [InlineData("file:///c%3A/a.js", @"c:\a.js")]
    [InlineData("file:/C:/a.js", @"C:\a.js")]
    [InlineData("file://localhost/C:/a.js", @"C:\a.js")]
    [InlineData("git:/C:/a.js", "")]
    [InlineData("file:///C:/a%00.js", "")]
    public void Editors_spell_uris_in_many_ways(string uri, string path) =>
        Assert.Equal(path, DocumentUris.ToPath(uri, isWindows: true) ?? "");

    [Fact]
    public void The_edit_between_two_texts_gives_the_second()
    {
        string[] pieces = ["a", "b", "\r\n", "\n", "\r", "\u2028", "😀", "😁", "🈀"];
        var random = new Random(19);
        for (var round = 0; round < 5_000; round++)
        {
            var mark = round % 3 == 0 ? "\uFEFF" : "";
            var (document, wanted) = (new Document("", "", 1, mark + Text()), mark + Text());
            var edit = document.EditTo(wanted);
            Assert.Equal(wanted, document.With(new ContentChange(edit.Range, edit.NewText), 2).Text);
            Assert.DoesNotContain(System.Text.Rune.ReplacementChar, edit.NewText.EnumerateRunes());
        }

        string Text() => string.Concat(random.GetItems(pieces, random.Next(5)));
    }

    [Fact]
    public void A_position_past_the_end_is_at_the_end()
    {
        var change = new ContentChange(new TextRange(new(0, 9), new(9, 0)), "!");
        Assert.Equal("a!", new Document("", "", 1, "a\r\nb").With(change, 2).Text);
    }
}
