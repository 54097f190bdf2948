using System.Text;
using Ante.Scripts.Chains;
using Ante.Scripts.Running;
using Ante.Scripts.Text;

namespace Ante.Scripts.Tests.Text;

public class LimitTests
{
    [Test]
    public void A_limit_falls_in_the_same_place_however_a_file_was_saved(
        [Values("utf-8", "utf-16")] string encoding, [Values("\n", "\r\n", "\r")] string lineEnd)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes($"abcd{lineEnd}efgh{lineEnd}");
        string Read(int characters, int lines) =>
            TextSource.FromStream("f", () => new MemoryStream(bytes)).Within(new TextLimit("a list", characters, lines)).Whole().Text;

        Assert.That(Read(10, 2), Is.EqualTo("abcd\nefgh\n"));
        Assert.That(Refusal(() => Read(9, 2)), Is.EqualTo("f: a list has at most 9 characters"));
        Assert.That(Refusal(() => Read(10, 1)), Is.EqualTo("f:1: a list has at most 1 lines"));
    }

    [Test]
    public void A_chain_of_blank_lines_is_not_read_to_its_end() => Assert.That(
        Refusal(() => ChainReader.Read(TextSource.FromText("f", new string('\n', 2_500_001)))),
        Is.EqualTo("f:2500000: a chain has at most 2,500,000 lines"));

    [Test]
    public void An_endless_set_up_is_refused() => Assert.That(
        Refusal(() => SetUp.From(TextSource.FromStream("f", () => new EndlessEvents()))),
        Is.EqualTo("f: a script that is read whole has at most 268,435,456 characters"));

    private static string Refusal(Func<object> read) => Assert.Throws<InputException>(() => read()).Message;

    private sealed class EndlessEvents : MemoryStream
    {
        public override int Read(Span<byte> buffer)
        {
            buffer.Fill((byte)'>');
            buffer[^1] = (byte)'\n';
            return buffer.Length;
        }
    }
}
