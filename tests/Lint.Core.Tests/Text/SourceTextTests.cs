using Lint.Text;

namespace Lint.Tests.Text;

public class SourceTextTests
{
    [Fact]
    public void Every_kind_of_line_break_ends_a_line()
    {
        var text = new SourceText("\uFEFFa\r\nb\rc\nd\u2028e\u2029");

        Assert.True(text.HasBom);
        Assert.Equal(["a", "b", "c", "d", "e", ""], Enumerable.Range(1, text.LineCount).Select(line => text.Line(line).ToString()));
        Assert.Equal(new LinePosition(2, 1), text.PositionOf(4));
        Assert.Equal(4, text.OffsetOf(new LinePosition(2, 1)));
    }
}
