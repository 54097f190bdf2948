namespace Ante.Aeron.Tests;

internal static class Payload
{
    /// <summary>The pattern of the captures and the Java peer: byte j of message i is (i + j) mod 251.</summary>
    public static byte[] Of(int index, int length) => [.. Enumerable.Range(index, length).Select(value => (byte)(value % 251))];

    public static List<byte[]> Sequence(IEnumerable<int> lengths) => [.. lengths.Select((length, index) => Of(index, length))];

    public static void AreSame(IReadOnlyList<byte[]> actual, IReadOnlyList<byte[]> expected)
    {
        Assert.That(actual.Select(message => message.Length), Is.EqualTo(expected.Select(message => message.Length)), "lengths");
        Assert.That(Enumerable.Range(0, actual.Count).Where(i => !actual[i].SequenceEqual(expected[i])), Is.Empty, "damaged");
    }
}
