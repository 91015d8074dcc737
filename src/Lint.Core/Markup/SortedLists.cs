namespace Lint.Markup;

internal static class SortedLists
{
    /// <summary>A binary search, for a test that holds from some item on.</summary>
    public static int FirstIndex<T>(this IReadOnlyList<T> items, Func<T, bool> test)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = test(items[middle]) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }
}
